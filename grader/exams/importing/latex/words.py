"""Tables of what LaTeX's usual commands and special characters print in running text."""

HEADINGS = {"part": 1, "chapter": 2, "section": 3, "subsection": 4, "subsubsection": 5, "paragraph": 6}
EMPHASIS = {"textbf": "**", "emph": "*", "textit": "*", "textsl": "*"} | dict.fromkeys(
    ("text", "textrm", "textsf", "texttt", "textsc", "textup", "textnormal", "underline", "uline", "mbox",
     "url", "centerline", "MakeUppercase"),
    "",
)  # fmt: skip
BREAKS = {"par", "newline", "newpage", "clearpage", "pagebreak", "bigskip", "medskip", "smallskip", "vfill"}
LENGTHS = {"itemsep", "parskip", "parindent", "parsep", "topsep", "vskip", "hskip", "baselineskip"}
DISPLAYS = {"equation", "align", "gather", "multline", "displaymath", "math"}
PICTURES = {"figure", "tikzpicture", "picture", "wrapfigure"}
ACCENTS = {
    "'": "\u0301",
    "`": "\u0300",
    '"': "\u0308",
    "^": "\u0302",
    "~": "\u0303",
    "=": "\u0304",
    ".": "\u0307",
}
LIGATURES = {
    "---": "—", "--": "–", "``": "“", "''": "”", "<<": "«", ">>": "»", '"---': "—", '"--': "—", '"=': "-",
    '"~': "-", '"-': "", '"<': "«", '">': "»", "~": " ", "&": " ", "{": "", "}": "",
    "*": r"\*", "_": r"\_", "`": "‘", "$": r"\$",
}  # fmt: skip
WORDS = {
    "ldots": "…", "dots": "…", "No": "№", "textnumero": "№", "S": "§", "textdegree": "°", "LaTeX": "LaTeX",
    "TeX": "TeX", "guillemotleft": "«", "guillemotright": "»", "glqq": "„", "grqq": "“", "textendash": "–",
    "textemdash": "—", "quad": " ", "qquad": " ", "hfill": " ", "linebreak": " ", "ss": "ß", "o": "ø",
    "degree": "°", "fi": "", "hrulefill": "________", "dotfill": " ",
}  # fmt: skip
# Commands that print no words, each with the number of arguments to pass over.
SILENT = (
    dict.fromkeys(
        ("maketitle", "tableofcontents", "noindent", "indent", "centering", "raggedright", "raggedleft",
         "sloppy", "tiny", "scriptsize", "footnotesize", "small", "normalsize", "large", "Large", "LARGE",
         "huge", "Huge", "bf", "it", "em", "rm", "sc", "sf", "tt", "sl", "bfseries", "itshape", "scshape",
         "normalfont", "hline", "toprule", "midrule", "bottomrule", "today", "relax", "protect", "xspace",
         "nopagebreak", "tightlist", "Russian", "English", "printbibliography", "columnbreak",
         "onehalfspacing", "itemsep", "nobreak"),
        0,
    )
    | dict.fromkeys(
        ("label", "index", "vspace", "hspace", "pagestyle", "thispagestyle", "pagenumbering",
         "selectlanguage", "usepackage", "documentclass", "color", "textcolor", "href", "foreignlanguage",
         "bibliography", "bibliographystyle", "linespread", "phantom", "setlist", "stepcounter",
         "newcounter"),
        1,
    )
    | dict.fromkeys(("setlength", "addtolength", "addtocounter", "fontsize", "rule"), 2)
    | {"addcontentsline": 3}
)  # fmt: skip
