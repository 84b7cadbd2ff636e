"""What a report says, read back from its HTML."""

import base64
from html.parser import HTMLParser
from xml.etree import ElementTree

import framekit as fk


class Page(HTMLParser):
    """Its `text`, the cells of its `rows`, its `headings`, the words in its `pictures`, and its `tags`."""

    def __init__(self, html):
        super().__init__()
        self.text, self.rows, self.headings, self.pictures, self.tags = "", [], [], [], []
        self._into = None
        self.feed(html.replace("\N{NO-BREAK SPACE}", " "))

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag == "tr":
            self.rows.append([])
        if tag in ("td", "th", "h2", "h3", "style"):
            self._into = [] if tag == "style" else self.headings if tag in ("h2", "h3") else self.rows[-1]
            self._into.append("")
        if tag == "img":
            svg = ElementTree.fromstring(base64.b64decode(dict(attributes)["src"].partition("base64,")[2]))
            self.pictures.append([one.text for one in svg.iter() if one.tag.endswith("}text")])
        self.text += " " * (tag != "sub")

    def handle_endtag(self, tag):
        if tag in ("td", "th", "h2", "h3", "style"):
            self._into = None

    def handle_data(self, data):
        if self._into is not None:
            self._into[-1] += data
        if self.tags[-1:] != [("style", {})]:
            self.text += data

    def row(self, *cells):
        return next(row for row in self.rows if set(cells) <= set(row))

    def classes(self):
        return {attributes.get("class") for _, attributes in self.tags}


def written(result, folder, lang="en"):
    return Page(fk.write_report(result, folder / "report.html", lang).read_text(encoding="utf-8"))
