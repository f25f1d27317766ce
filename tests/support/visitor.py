"""A browser without the weight of one, for real servers: it keeps cookies and follows redirects."""

import re
from http.client import HTTPConnection
from http.cookies import SimpleCookie
from urllib.parse import urlencode, urlsplit


class Visitor:
    """Opens `public` at `server`. If they differ, it adds the headers that a proxy between them would."""

    def __init__(self, server, public=None):
        self.server, self.public = urlsplit(server), urlsplit(public or server)
        self.cookies = SimpleCookie()
        self.headers = {"Host": self.public.netloc, "Origin": f"{self.public.scheme}://{self.public.netloc}"}
        if public:
            self.headers |= {"X-Forwarded-Proto": self.public.scheme, "X-Forwarded-For": "203.0.113.7"}

    def ask(self, address, form=None):
        target = urlsplit(address)._replace(scheme="", netloc="", fragment="").geturl()
        headers = self.headers | {
            "Cookie": "; ".join(f"{k}={v.coded_value}" for k, v in self.cookies.items())
        }
        connection = HTTPConnection(self.server.netloc, timeout=60)
        if form is None:
            connection.request("GET", target, headers=headers)
        else:
            headers["Content-Type"] = "application/x-www-form-urlencoded"
            connection.request("POST", target, urlencode(form), headers)
        response = connection.getresponse()
        response.content = response.read()
        response.text = response.content.decode(errors="replace")
        connection.close()
        for cookie in response.headers.get_all("Set-Cookie", []):
            self.cookies.load(cookie)
        return response

    def open(self, address, form=None):
        response = self.ask(address, form)
        while response.status == 302:
            response = self.ask(response.headers["Location"])
        assert response.status == 200, f"{address}: {response.status}\n{response.text}"
        return response

    def fill(self, address, **fields):
        hidden = re.findall(r'name="(csrfmiddlewaretoken|form_key)" value="([^"]*)"', self.open(address).text)
        return self.open(address, dict(hidden) | fields)
