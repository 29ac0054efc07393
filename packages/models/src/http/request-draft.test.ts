import { once } from "node:events";
import { createServer } from "node:http";
import { buffer } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { readAll } from "../testing/conformance/model-checks.js";
import { httpModel } from "./index.js";

/** A model whose server keeps each request's bytes, and answers in plain text. */
async function modelThatSends(draft, protocol, status = 200) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ method: request.method, url: request.url, headers: request.headers, body: await buffer(request) });
    response.writeHead(status, { "content-type": "text/plain" }).end("Grüß dich");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const model = httpModel("m", {
    provider: "in-house",
    baseUrl: `http://127.0.0.1:${server.address().port}`,
    buildRequest: () => ({ path: "/ask", responseType: "text", ...draft }),
    readReply: (content) => ({ content }),
    ...protocol,
  });
  return { model, requests };
}

function formData() {
  const form = new FormData();
  form.set("q", "é");
  return form;
}

test("a GET has no body, and a reply of text is read whole or as a stream", async () => {
  const { model, requests } = await modelThatSends({ method: "GET", path: "/ask?q=Hi" });
  expect((await model.generate("Hi")).text).toBe("Grüß dich");
  expect((await readAll(model.stream("Hi"))).text).toBe("Grüß dich");
  expect(requests[0]).toMatchObject({ method: "GET", url: "/ask?q=Hi", body: Buffer.alloc(0) });
  expect(requests[0].headers).not.toHaveProperty("content-type");
});

test.each([
  ["text", { body: "é" }, "text/plain; charset=utf-8", "é"],
  ["XML", { body: "<q/>", headers: { "Content-Type": "application/xml" } }, "application/xml", "<q/>"],
  ["a form", { body: new URLSearchParams({ q: "é" }) }, "application/x-www-form-urlencoded", "q=%C3%A9"],
  ["a form in parts", { body: formData() }, "multipart/form-data; boundary=", 'name="q"\r\n\r\né'],
  ["JSON", { body: { q: "é" } }, "application/json", '{"q":"é"}'],
])("a PUT of %s has its content type", async (_name, draft, type, content) => {
  const { model, requests } = await modelThatSends({ method: "PUT", ...draft });
  await model.generate("Hi");
  expect(requests).toMatchObject([{ method: "PUT", headers: { "content-type": expect.stringContaining(type) } }]);
  expect(String(requests[0].body)).toContain(content);
});

test("bytes go both ways unchanged, and can be signed", async () => {
  const { model, requests } = await modelThatSends(
    { body: Uint8Array.of(0, 255), responseType: "bytes" },
    {
      authorize: ({ method, bytes }) => ({ signature: `${method} ${bytes.join()}` }),
      readReply: (bytes) => ({ content: `${bytes.length} bytes` }),
    },
  );
  expect((await model.generate("Hi")).text).toBe("11 bytes");
  expect(requests).toMatchObject([{ body: Buffer.of(0, 255), headers: { signature: "POST 0,255" } }]);
});

test("providerOptions join a form, and are an error where the body has no fields", async () => {
  const options = { providerOptions: { "in-house": { beams: 2 } } };
  const { model, requests } = await modelThatSends({ body: new URLSearchParams({ q: "a" }) });
  await model.generate("Hi", options);
  expect(String(requests[0].body)).toBe("q=a&beams=2");
  const plain = await modelThatSends({ body: "a" });
  await expect(plain.model.generate("Hi", options)).rejects.toMatchObject({ code: "invalid_option" });
});

test("a refusal in plain text is sorted by its status", async () => {
  const { model } = await modelThatSends({ method: "GET" }, {}, 401);
  await expect(model.generate("Hi")).rejects.toMatchObject({ code: "unauthorized", status: 401 });
});
