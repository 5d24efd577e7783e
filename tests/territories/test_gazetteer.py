import pytest

from isocol import IsocolError
from isocol.territories import gazetteer


def test_names():
    for name in ("Кыргызстан", "киргизия", "KYRGYZSTAN"):
        assert gazetteer.find(name).name == "Kyrgyzstan"
    assert gazetteer.search("белор")[0].russian == "Беларусь"
    assert gazetteer.find("Georgia").country == ""
    assert gazetteer.find("Georgia, USA").country == "United States of America"
    with pytest.raises(IsocolError, match=r"Amazonas, Brazil.*Amazonas, Peru"):
        gazetteer.find("Amazonas")
    with pytest.raises(IsocolError, match="Near names: Kyrgyzstan"):
        gazetteer.find("Kyrgistan")
