"""Common given names, which show whether a list puts the surname first or last."""

from grader.courses.search import fold

_RUSSIAN = """
александр александра алексей алена алина алиса алла альбина амина анастасия анатолий ангелина андрей анна
антон антонина арина арсений артем артур богдан борис вадим валентин валентина валерий валерия варвара
василий василиса вениамин вера вероника виктор виктория виталий владимир владислав всеволод вячеслав галина
геннадий георгий глеб григорий давид данил данила даниил дарина дарья денис диана дина дмитрий ева евгений
евгения егор екатерина елена елизавета захар зарина иван игорь илья инна ирина камилла карина кира кирилл
константин кристина ксения лариса лев леонид лидия лилия любовь людмила мадина макар максим марат маргарита
марина мария марк матвей милана мирослава михаил надежда наталия наталья никита николай нина оксана олег
олеся ольга павел петр полина регина ринат роман руслан светлана семен сергей софия софья станислав степан
тамара татьяна тимофей тимур ульяна федор филипп эдуард эвелина эльвира элина юлия юрий яков ян яна ярослав
ярослава
"""
_LATIN = """
adam ahmed alex alexander alice amy ana andrew ann anna anne anthony ben benjamin bob brian carlos carol
charles charlotte chloe chris christopher daniel david dmitry edward elena elizabeth emily emma eric ethan
fatima george grace hannah harry helen irina ivan jack jacob jane jason jennifer jessica joe john jose
joseph joshua juan julia karen kate kevin laura liam linda lisa lucy luis marina maria mark mary matthew
michael mohammed muhammad natalia neil nicholas noah olga olivia omar paul peter priya rachel rebecca
richard robert sam samuel sara sarah sergey sofia sophia sophie stephen steven susan tim tom william
"""
_NAMES = frozenset(_RUSSIAN.split() + _LATIN.split())


def is_given_name(word: str) -> bool:
    return fold(word) in _NAMES
