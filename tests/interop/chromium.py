"""Drives headless Chromium through its DevTools pipe: JSON that ends in NUL, on descriptors 3 and 4."""

import base64
import json
import os
import select
import subprocess

KEY_CODES = {"Tab": 9, "Enter": 13, "Escape": 27, "/": 191, "z": 90}
KEY_CODES |= {"ArrowLeft": 37, "ArrowUp": 38, "ArrowRight": 39, "ArrowDown": 40}
# The sandbox cannot start as root or in most containers. No host name resolves, and only loopback is reached.
COMMAND = (
    "exec chromium --headless --no-sandbox --disable-gpu --disable-dev-shm-usage --no-first-run"
    " --disable-background-networking --disable-component-update --disable-extensions"
    " --host-resolver-rules='MAP * ~NOTFOUND, EXCLUDE 127.0.0.1' --remote-debugging-pipe"
    ' --user-data-dir="$0" 3<&0 4>&1 </dev/null >/dev/null 2>&1'
)


class Chromium:
    def __init__(self, profile):
        pipe = subprocess.PIPE
        self.process = subprocess.Popen(["sh", "-c", COMMAND, profile], stdin=pipe, stdout=pipe)
        self.unread, self.events, self.sent, self.session = b"", [], 0, {}
        target = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", flatten=True, **target)
        for domain in ("Page", "Runtime", "Network", "Log"):
            self.call(f"{domain}.enable")
        self.resize(1400, 900)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        try:
            self.process.communicate(b'{"id":0,"method":"Browser.close"}\0', timeout=20)
        finally:
            self.process.kill()

    def receive(self):
        while b"\0" not in self.unread:
            ready, _, _ = select.select([self.process.stdout], [], [], 120)
            chunk = os.read(ready[0].fileno(), 1 << 20) if ready else b""
            if not chunk:
                raise RuntimeError("Chromium does not answer; is it installed?")
            self.unread += chunk
        text, self.unread = self.unread.split(b"\0", 1)
        message = json.loads(text)
        if "method" in message:
            self.events.append(message)
        return message

    def call(self, method, **params):
        self.sent += 1
        request = {"id": self.sent, "method": method, "params": params, **self.session}
        self.process.stdin.write(json.dumps(request).encode() + b"\0")
        self.process.stdin.flush()
        while (reply := self.receive()).get("id") != self.sent:
            pass
        if "error" in reply:
            raise RuntimeError(f"{method}: {reply['error']}")
        return reply["result"]

    def seen(self, method):
        return [event["params"] for event in self.events if event["method"] == method]

    def open(self, place):
        self.load("Page.navigate", url=place if isinstance(place, str) else place.as_uri())

    def reload(self):
        self.load("Page.reload")

    def load(self, method, **params):
        loads = len(self.seen("Page.loadEventFired"))
        self.call(method, **params)
        self.await_load(loads)

    def await_load(self, loads):
        """Until more than so many pages have loaded."""
        while len(self.seen("Page.loadEventFired")) == loads:
            self.receive()

    def value(self, script):
        reply = self.call("Runtime.evaluate", expression=script, returnByValue=True, awaitPromise=True)
        if "exceptionDetails" in reply:
            raise RuntimeError(reply["result"]["description"])
        return reply["result"].get("value")

    def each(self, selector, script="node.textContent"):
        return self.value(f"[...document.querySelectorAll({json.dumps(selector)})].map((node) => {script})")

    def settle(self):
        self.value("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")

    def click(self, selector, text):
        index = self.each(selector).index(text)
        self.value(f"document.querySelectorAll({json.dumps(selector)})[{index}].click()")
        self.settle()

    def press(self, key, control=False):
        text = {"Enter": "\r", "/": "/"}.get(key, "")
        stroke = {"key": key, "windowsVirtualKeyCode": KEY_CODES[key], "modifiers": 2 if control else 0}
        self.call("Input.dispatchKeyEvent", type="keyDown", text=text, **stroke)
        self.call("Input.dispatchKeyEvent", type="keyUp", **stroke)
        self.settle()

    def mouse(self, kind, x, y):
        self.call("Input.dispatchMouseEvent", type=kind, x=x, y=y, button="left", clickCount=1)
        self.settle()

    def resize(self, width, height):
        self.call(
            "Emulation.setDeviceMetricsOverride",
            width=width,
            height=height,
            deviceScaleFactor=1,
            mobile=False,
        )

    def pdf(self):
        return base64.b64decode(self.call("Page.printToPDF", preferCSSPageSize=True)["data"])
