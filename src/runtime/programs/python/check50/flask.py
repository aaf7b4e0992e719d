"""Flask apps, through Flask's own test client."""

from __future__ import annotations

import importlib
import re
import sys
from pathlib import Path
from typing import Any
from urllib.parse import urlencode, urlsplit

from . import internal
from ._failures import Failure, Unavailable
from ._record import log, say

Fields = dict[str, Any]


def _library(name: str) -> Any:
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError:
        raise Unavailable(say("notInstalled", program=name)) from None


class app:
    def __init__(self, path: str = "application.py", app_name: str = "app") -> None:
        _library("flask")
        file = Path(path).resolve()
        if not file.is_file():
            raise Failure(say("notFound", path=file.name))
        sys.path.append(str(file.parent))
        application = getattr(internal.import_file(file.stem, file), app_name, None)
        if application is None:
            raise Failure(say("noApp", path=file.name))
        application.testing = True
        self._client = application.test_client()
        self.response: Any = None

    def get(
        self,
        route: str,
        data: Fields | None = None,
        params: Fields | None = None,
        follow_redirects: bool = True,
    ) -> app:
        return self._request("GET", route, data, params, follow_redirects)

    def post(
        self,
        route: str,
        data: Fields | None = None,
        params: Fields | None = None,
        follow_redirects: bool = True,
    ) -> app:
        return self._request("POST", route, data, params, follow_redirects)

    def status(self, code: int | None = None) -> Any:
        if code is None:
            return self.response.status_code
        log(say("checkingStatus", code=code))
        if self.response.status_code != code:
            raise Failure(say("wrongStatus", expected=code, actual=self.response.status_code))
        return self

    def raw_content(self, output: str | None = None, str_output: str | None = None) -> Any:
        if output is None:
            return self.response.data
        return self._expect(output, str_output, [self.response.data.decode(errors="replace")])

    def content(self, output: str | None = None, str_output: str | None = None, **filters: Any) -> Any:
        if self.response.mimetype != "text/html":
            raise Failure(say("notHtml", type=self.response.mimetype))
        page = _library("bs4").BeautifulSoup(self.response.data, "html.parser")
        if output is None:
            return page
        return self._expect(output, str_output, [str(tag) for tag in page.find_all(**filters)])

    def _request(
        self, method: str, route: str, data: Fields | None, params: Fields | None, follow: bool
    ) -> app:
        parts = urlsplit(route)
        query = "&".join(filter(None, [urlencode(params or {}), parts.query]))
        address = f"{parts.path}?{query}" if query else parts.path
        log(say("requesting", method=method, address=address))
        try:
            self.response = self._client.open(address, method=method, data=data, follow_redirects=follow)
        except Exception as error:
            log(f"{type(error).__name__}: {error}")
            raise Failure(say("appRaised")) from error
        return self

    def _expect(self, pattern: str, shown: str | None, texts: list[str]) -> app:
        log(say("checkingPage", output=shown or pattern))
        if not any(re.search(pattern, text) for text in texts):
            raise Failure(say("notInPage", output=shown or pattern))
        return self
