"""`tagger usages`."""

from typing import Annotated

from typer import Argument

from tagger.cli import options


def usages(
    usage: Annotated[
        str | None, Argument(metavar="[ID]", help="A usage id, or a country for all of its usages.")
    ] = None,
    style: options.Style = "ifla",
    edition: options.Edition = None,
    rules: options.Rules = None,
) -> None:
    """List the usages, or print one's rules with an example of each.

    Examples:
        tagger usages
        tagger usages Malaysia
        tagger usages PT --edition 1996
    """
    from tagger.rulebook.book import check_style_and_edition, load_rulebook
    from tagger.rulebook.countries import choose_usages

    check_style_and_edition(style.lower(), edition or "current")
    book = load_rulebook(rules)
    if not usage:
        width = max(map(len, book.ids))
        for usage_id in book.ids:
            described = book.usage(usage_id)
            follows = f" (follows {described.ancestors[0]})" if len(described.ancestors) > 1 else ""
            print(f"{usage_id:{width}}  {described.name}{follows}")
        return

    from tagger.training.usage_guide import describe_usage

    choice = choose_usages(book, usage)
    texts = [
        describe_usage(book, book.usage(name, style.lower(), edition or "current")) for name in choice.usages
    ]
    print("\n\n".join(filter(None, (choice.warning, *texts))))
