"""The words of column titles, in the languages in which cams are measured. All are patterns for lower case."""

from __future__ import annotations

import re

CRANK = (
    r"crank|engine|kurbel|vilebrequin|moteur|cig[uü]e[nñ]al|manovell|albero motore|virabrequim|cambota|krukas|vevaxel|"
    r"kampi|krank|korbow|klikov|колен|колян|колін|曲轴|曲軸|曲柄|发动机|クランク|크랭크|"
    r"(?<![^\W\d])(?:kwo?|ca[da]?|[ab]?[tb]dc[fc]?|[nv]?ot|pm[sh]|owk|пкв|вмт)(?![^\W\d])"
)
BEFORE = r"(?<![^\W\d])(?:b[tb]dc[fc]?|v\.? ?ot|vor ot|avant pmh|до вмт)(?![^\W\d])"  # such an angle runs backwards
CAM = (
    r"camshaft|nocken|nokken|kamaxel|krzywk|vačk|кула[чк]|распред|разпредел|гърби|凸轮|凸輪|カム|캠|"
    r"(?<![^\W\d])(?:cam|cames?|camme|camma|levas?|nw)(?![^\W\d])"
)
ANGLE = (
    r"angle|winkel|[aáâ]ngulo|angolo|hoek|vinkel|kąt|úhel|açı|deg|gra[ud]|stopni|theta|phi|θ|φ|position|travel|rotation|"
    r"\brad(?!i[ouy]|iaa?l)|°|угол|угла|ъгъл|кут|град|角|度|각"
)
LIFT = (
    r"lift|hub|displacement|follower|lev[ée]e|alzata|alzada|elevaci|elevação|lichthoogte|wznios|zdvih|подъ[её]м|ход|"
    r"перемещ|повдиг|升程|位移|リフト|揚程|양정|리프트"
)
DEGREES = r"°|\bdeg|\bgra[ud]|град|度"
RADIUS = r"radius|rayon|raggio|radio\b|raio|straal|promień|радиус|半径|半徑|반경|^r(?![^\W\d])"
DIAMETER = r"diam|durchmesser|диаметр|直径|⌀|ø"
RATE = (
    r"veloc|speed|accel|jerk|geschw|beschl|ruck|vitesse|accél|acelera|скорост|ускорен|速度|속도|"
    r"/ ?(?:deg|grad|rad|s\b|°)|\bper\b|\brpm\b|pressure"
)
TIME = (
    r"time|zeit|temps|tiempo|tempo|tijd|czas|врем|时间|時間|시간|^t(?![^\W\d])|(?<![^\W\d])(?:[mµμ]?s|sec|seconds?)\W*$"
)
# Words that an angle's title may have besides, without saying of which shaft it is.
_FILLING = (
    r"\b(?:of|the|in|de|du|des|del|di|la|d|no|nr|shaft|welle|arbre|[aá]rbol|albero|à|a|rees?|r[ée]s?|os|i|en|e|"
    r"ians?|wellen?|dreh|al|angular|mm|x|ка|ов|усы|поворота|вала)\b|转|轉|回転|轴|도"
)

# By name: mm in one of it, and how a title names it.
LENGTHS = {
    "mm": (1.0, r"(?<![^\W\d])(?:mm|мм)(?![^\W\d])|millim|毫米|ミリ"),
    "m": (1000.0, r"[(\[]m[)\]]|[ \d]m[)\]]?$|\bmet(?:er|re)s?\b"),
    "in": (
        25.4,
        r"[(\[]in\.?[)\]]|[ \d]in\.?[)\]]?$|(?<![^\W\d])inch|zoll|pouce|pulg|pollic|дюйм|英寸|インチ|\"[)\]]?$",
    ),
    "cm": (10.0, r"(?<![^\W\d])(?:cm|см)(?![^\W\d])|centim|厘米"),
    "um": (0.001, r"(?<![^\W\d])(?:[µμu]m|мкм)(?![^\W\d])|mi[ck]ron|mi[ck]rom|微米"),
    "mil": (0.0254, r"\b(?:mils?|thous?)\b"),
}
FRACTIONS = {
    r"thousandth|tausendstel|millième|mil[eé]sim|millesim|тысячн": 1e-3,
    r"hundredth|hundertstel|centième|cent[eé]sim|сотых": 1e-2,
}


def spellings(title: str) -> str:
    """In lower case, as it was read and as it reads in the code pages that a file may really be in."""
    found = [title]
    if not title.isascii():
        for page in ("cp1251", "gb18030", "shift_jis", "euc_kr", "big5"):
            found.append(title.encode("cp1252", "ignore").decode(page, "ignore"))
    return "\n".join(
        re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])|_", " ", text).lower()
        for text in found[:1] + [t for t in found[1:] if not t.isascii()]
    )


def says(pattern: str, title: str) -> bool:
    return bool(re.search(pattern, spellings(title), re.MULTILINE))


def is_understood(title: str) -> bool:
    """Whether an angle's title has no word but those above."""
    rest = re.sub(f"{CAM}|{ANGLE}", " ", spellings(title).partition("\n")[0])
    return not re.search(r"[^\W\d]", re.sub(_FILLING, " ", rest))
