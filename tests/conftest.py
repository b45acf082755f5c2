import pytest
from pymarc import Field, Indicators, Leader, Record, Subfield


@pytest.fixture
def save(tmp_path):
    def save(content, name="in.csv"):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    return save


@pytest.fixture
def record():
    """A record from lines such as "100 1 $aSena, Jorge de", of the type in leader/06."""

    def record(*lines, kind="z", status="n"):
        made = Record()
        made.leader = Leader(f"00000{status}{kind}  a2200000n  4500")
        for line in lines:
            if line.startswith("00"):
                made.add_field(Field(line[:3], data=line[4:]))
            else:
                subfields = [Subfield(part[0], part[1:]) for part in line[7:].split("$")]
                made.add_field(Field(line[:3], Indicators(*line[4:6]), subfields))
        return made

    return record
