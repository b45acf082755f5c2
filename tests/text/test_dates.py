import pytest

from tagger.text.reading import read_name

DATES = [
    "1901-1984", "1901–1984", "1950-", "-1950", "1950?-", "b. 1950", "d. 1200 or 1", "fl. 1200-1250",
    "ca. 1500", "approximately 1500-approximately 1560", "19th century", "active 12th century",
    "1901 Jan. 5-", "43 B.C.-17 A.D.", "450-505 AH/1058-1111 AD", "732-808 هـ.", "ت. ٨٠٨ هـ", "s. XVI",
    "XIXe siècle", "19..-....", "*1901 †1984", "geb. 1950", "born 5 May 1901", "b. 1901, d. 1984",
]  # fmt: skip


@pytest.mark.parametrize("dates", DATES)
@pytest.mark.parametrize("form", ["Lisle, Ann, {}", "Lisle, Ann ({})", "Lisle, Ann [{}]"])
def test_dates_leave_the_name(written, form, dates):
    assert read_name(form.format(dates)).dates == dates
    assert written(form.format(dates)) == "Lisle, Ann"


@pytest.mark.parametrize(
    "text",
    [
        "2.º Marquês de Pombal",
        "Shwe Kyin, 1st",
        "Bob Orme 3rd",
        "Pius XII",
        "50 Cent",
        "Louis 14",
        "Blink-182",
    ],
)
def test_numerals_stay_words(written, text):
    assert (written(text), read_name(text).dates) == (text, "")


@pytest.mark.parametrize("name", ["Lisle, B.", "Lisle, Ann D.", "Max Born", "Ann May", "max born"])
def test_a_name_that_spells_a_date_word_stays(written, name):
    assert written(f"{name} 1950-").lower() == name.lower()


@pytest.mark.parametrize(
    "date",
    [
        "1881־1942", "נפ׳ 1931", "1841 או 2־1903", "המאה ה-18", 'תרמ"ב-תש"ה', "حوالى 701-حوالى 766",
        "ف. 1311", "اشتهر في القرن 12", "القرن الخامس الهجري", "اشتهر في العام 1302", "٨٤١ او٨٤٢-٩٠٣",
        "931?1002", "1931 .d", "d. . 702", "1881 March-1942", "1961 June-",
    ],
)  # fmt: skip
def test_dates_as_arabic_and_hebrew_catalogues_write_them(written, date):
    text = f"Lisle, Ann, {date}"
    assert (written(text), read_name(text).dates) == ("Lisle, Ann", date)


@pytest.mark.parametrize("number", ["0001", "0815", "2222", "9999"])
def test_a_number_that_is_no_year_is_no_date(written, number):
    text = f"Ann Lisle {number}"
    assert (written(text), read_name(text).dates) == ("Ann Lisle", "")
