import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { download } from "../../../src/hosts/node/packages/download.ts";
import { Fault } from "../../../src/model/fault.ts";
import { Unreachable } from "../../../src/runtime/packages/source.ts";

beforeEach(() => {
  for (const name of ["http_proxy", "https_proxy", "no_proxy"])
    for (const spelling of [name, name.toUpperCase()]) vi.stubEnv(spelling, undefined);
});
afterEach(() => void vi.unstubAllEnvs());

/** A site, or a proxy, that gives these answers in turn, and then the last one again. */
async function serving(...answers) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    answers[Math.min(requests.length, answers.length) - 1](response);
  });
  server.on("connect", ({ url, headers }, socket) => {
    requests.push(`CONNECT ${url} ${atob(headers["proxy-authorization"]?.slice(6) ?? "")}`);
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const host = `127.0.0.1:${server.address().port}`;
  return { host, url: `http://${host}/`, requests };
}

const whole = (response) => response.end("whole");
const status = (code) => (response) => response.writeHead(code).end();
const half = (response) =>
  response.writeHead(200, { "content-length": 5 }).write("wh", () => response.destroy());
const get = async (url, silenceSeconds = 60) =>
  String(await download(url, "a.whl", () => {}, { silenceSeconds, pauseSeconds: 0 }));

test("a busy site, a dropped connection and half a file are tried again", async () => {
  const site = await serving(status(503), (response) => response.destroy(), half, whole);
  expect(await get(site.url)).toBe("whole");
});

test("a file that is not there is asked for once", async () => {
  const site = await serving(status(404));
  await expect(get(site.url)).rejects.toThrow("answered 404 for a.whl");
  expect(site.requests).toHaveLength(1);
});

test("a slow line may take longer than any silence", async () => {
  const site = await serving(async (response) => {
    for (let piece = 0; piece < 25; piece++) await sleep(100, response.write("x"));
    response.end();
  });
  expect(await get(site.url, 2)).toHaveLength(25);
});

test("a silent site is absent, but one whose downloads break off is not passed over", async () => {
  const [silent, poor] = [await serving(() => {}), await serving(half)];
  await expect(get(silent.url, 0.2)).rejects.toThrow(
    new Unreachable("cannot be reached (no answer within 0.2 s)"),
  );
  await expect(get(poor.url)).rejects.toThrow(Fault);
});

test("HTTPS_PROXY and HTTP_PROXY are used, except for the hosts in NO_PROXY", async () => {
  const [site, proxy] = [await serving(whole), await serving((response) => response.end("proxied"))];
  vi.stubEnv("HTTPS_PROXY", `http://ada:secret@${proxy.host}`);
  const refusal = await get(`https://${site.host}/`).catch(String);
  expect(proxy.requests[0]).toBe(`CONNECT ${site.host} ada:secret`);
  expect(refusal).toMatch(/Proxy response \(403\)/);
  expect(refusal).not.toContain("secret");
  vi.stubEnv("HTTP_PROXY", proxy.host);
  expect(await get(site.url)).toBe("proxied");
  vi.stubEnv("NO_PROXY", "example.org, 127.0.0.1");
  expect(await get(site.url)).toBe("whole");
});
