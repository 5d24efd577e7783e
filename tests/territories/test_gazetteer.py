import pytest

from isocol import IsocolError
from isocol.territories import gazetteer, outlines


@pytest.mark.parametrize(
    ("name", "title"),
    [
        ("Омская область", "Omsk, Russia"),
        ("омская обл.", "Omsk, Russia"),  # and not Томская or Костромская
        ("Omsk oblast, Russia", "Omsk, Russia"),
        ("Moscow", "Moscow, Russia"),
        ("Moscow Oblast", "Moscow Province, Russia"),
        ("Magadan", "Magadan, Russia"),
        ("Югра", "Khanty-Mansi, Russia"),
        ("Республика Татарстан", "Tatarstan, Russia"),
        ("Ростов", "Rostov, Russia"),
        ("Сочи", "Krasnodar Krai, Russia"),
        ("Каракол, Кыргызстан", "Issyk-Kul, Kyrgyzstan"),
        ("Maga Buryatdan", "Magadan, Russia"),  # Natural Earth's own spellings
        ("Moskovsskaya, RUS", "Moscow Province, Russia"),
        ("Altay", "Altai Krai, Russia"),
    ],
)
def test_a_region_by_any_of_its_names_or_towns(name, title):
    assert gazetteer.find(name).title == title


def test_a_town_does_not_win_over_a_region_of_its_name():
    with pytest.raises(IsocolError, match="Altai, Russia"):
        gazetteer.find("Алтай")


def test_a_name_that_several_regions_share_is_a_question():
    with pytest.raises(IsocolError, match=r"North Carolina.*South Carolina"):
        gazetteer.find("Carolina")


def test_suggestions_come_from_towns_too():
    assert gazetteer.search("Новокузн")[0].russian == "Кемеровская область"


def test_a_region_is_not_taken_for_the_country_of_its_name():
    assert outlines.regions_of(gazetteer.territory_named("Georgia"))
    assert not outlines.regions_of(gazetteer.territory_named("Georgia, USA"))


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
