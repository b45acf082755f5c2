"""`tagger serve`: reconciliation, a heading as JSON, and a page to try a name."""

from pathlib import Path
from typing import Any, NamedTuple

from flask import Flask, Response, abort, render_template, request

from tagger.api import Tagger
from tagger.errors import TaggerError
from tagger.result import Heading
from tagger.web.candidates import Matcher
from tagger.web.reconcile import reconciliation
from tagger.web.server import LOOPBACK, json_response, make_app
from tagger.web.words import applied_rules, labelled_words


class Settings(NamedTuple):
    """The arguments of the service's `Tagger`."""

    model: Path | None = None
    rules: Path | None = None
    authority: Path | None = None
    country: str | None = None
    style: str = "ifla"
    edition: str | None = None
    capitals: bool = True
    order: str | None = None


def service_app(settings: Settings, host: str = LOOPBACK) -> Flask:
    app, tagger = make_app(host), Tagger(**settings._asdict())
    authority = settings.authority.name if settings.authority else ""
    title = f"tagger: {authority or f'{settings.style.lower()} headings'}"
    app.register_blueprint(reconciliation(Matcher(tagger), title))

    def asked_heading() -> Heading:
        options = {
            option: request.args.get(option) for option in ("style", "edition", "enter_under", "order")
        }
        return tagger.heading(request.args["name"], request.args.get("country"), **options)

    @app.get("/heading")
    def heading() -> Response:
        if "name" not in request.args:
            abort(400, "give a name, as in /heading?name=Ann+Lisle&country=GB")
        return json_response(asked_heading().to_dict())

    @app.get("/")
    def try_a_name() -> tuple[str, int]:
        style = (request.args.get("style") or settings.style).strip().lower()
        shown: dict[str, Any] = {"asked": request.args, "country": settings.country, "style": style}
        try:
            if request.args.get("name"):
                found, edition = asked_heading(), request.args.get("edition") or settings.edition
                usage, rules = applied_rules(
                    tagger.rulebook, found.usage, style, edition, (*found.word_rules, found.rule)
                )
                shown |= {"found": found, "words": labelled_words(found), "usage": usage, "rules": rules}
        except TaggerError as error:
            shown["error"] = str(error)
        return render_template("try.html", authority=authority, **shown), 400 if "error" in shown else 200

    @app.after_request
    def allow_other_origins(response: Response) -> Response:
        """The protocol demands it, and no request here changes anything."""
        response.headers["Access-Control-Allow-Origin"] = "*"
        if request.method == "OPTIONS":
            response.headers["Access-Control-Allow-Methods"] = "GET, POST"
            response.headers["Access-Control-Allow-Headers"] = "Content-Type, X-Requested-With"
        return response

    return app
