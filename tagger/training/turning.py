"""A heading turned round, to stand in for the name as it runs."""

from tagger.text.scripts import script_of


def running_form(heading: str) -> str:
    """ "Sena, Jorge de" gives "Jorge de Sena". What follows a second comma stays at the end."""
    entry, rest, *additions = (part.strip() for part in f"{heading.replace('،', ',')},".split(","))
    if script_of(entry) in ("han", "hangul"):
        name = entry + rest
    else:
        forenames, bracket, fuller = rest.partition(" (")
        is_bound = forenames.endswith(("'", "’", "-")) and forenames.rpartition(" ")[2].islower()
        is_elided = is_bound and not forenames.endswith(("de'", "de’"))
        name = f"{forenames}{'' if is_elided else ' '}{entry}{bracket}{fuller}".strip()
    return ", ".join(filter(None, (name, *additions)))
