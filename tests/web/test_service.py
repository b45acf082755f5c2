import json

import pytest

from tagger.cli.main import main
from tagger.web.service import Settings, service_app


@pytest.fixture(scope="module")
def client():
    return service_app(Settings()).test_client()


def test_heading_answers_as_the_command_does(client, capsys):
    with pytest.raises(SystemExit):
        main(["heading", "João de Sequeira", "--country", "PT", "--style", "rda", "--json"])
    answer = client.get(
        "/heading", query_string={"name": "João de Sequeira", "country": "PT", "style": "rda"}
    )
    assert answer.json == json.loads(capsys.readouterr().out)


def test_empty_parameters_leave_the_services_own_options():
    client = service_app(Settings(country="US", style="rda")).test_client()
    assert client.get("/heading?name=Jan+van+Ormel&country=&style=").json["heading"] == "Van Ormel, Jan"


@pytest.mark.parametrize(
    ("query", "problem"),
    [
        ("", "give a name"),
        ("name=", "empty"),
        ("name=Ann+Lisle&country=Narnia", "unknown country"),
        ("name=Ann+Lisle&style=mla", "unknown style"),
        (f"name={'a' * 2000}", "1,000"),
    ],
)
def test_a_bad_question_is_told_why(client, query, problem):
    answer = client.get(f"/heading?{query}")
    assert answer.status_code == 400
    assert problem in answer.json["error"]


@pytest.mark.parametrize("field", ["name", "country", "style"])
def test_the_page_keeps_markup_as_text(client, field):
    page = client.get("/", query_string={"name": "Ann Lisle", field: '"><script>x</script>'}).text
    assert "<script>" not in page
    assert "&lt;script&gt;" in page
