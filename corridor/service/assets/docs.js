// Shows `openapi.json`, with a form to try each operation.
const MOST_SHOWN = 200000;
const prose = (text = "") => text.split("`").map((part, k) => (k % 2 ? element("code", {}, part) : part));
const aside = (text) => element("span", { className: "aside" }, ...prose(text));

function show(api) {
  const resolve = (schema) => (schema.$ref ? api.components.schemas[schema.$ref.split("/").pop()] : schema);

  function kind(given) {
    const schema = resolve(given), { anyOf, items, additionalProperties: values } = schema;
    if (anyOf) return anyOf.map(kind).join(" or ");
    if (schema.enum) return schema.enum.map((one) => JSON.stringify(one)).join(" or ");
    if (items) return `list of ${kind(items)}`;
    if (values && values !== true) return `by name, ${kind(values)}`;
    return schema.properties ? schema.title : (schema.type ?? "");
  }

  // The members of the object that a schema is, or holds.
  function members(given) {
    const schema = resolve(given), inner = schema.items ?? schema.anyOf?.[0] ?? schema.additionalProperties;
    if (!schema.properties) return inner && inner !== true ? members(inner) : [];
    return [element("ul", {}, ...Object.entries(schema.properties).map(([name, one]) => element("li", {},
      ...described(one, element("code", {}, name), schema.required?.includes(name) ? ": " : " (optional): "))))];
  }

  function described(schema, ...head) {
    const inside = members(schema), line = [...head, kind(schema), " ", aside(resolve(schema).description)];
    return inside.length ? [element("details", {}, element("summary", {}, ...line), ...inside)] : line;
  }

  const contents = (content = {}, lead = "") => Object.entries(content).map(([type, { schema = {} }]) =>
    element("div", {}, ...described(schema, lead, element("code", {}, type), " ")));

  function trial(path, method, { parameters = [], requestBody }) {
    const inputs = parameters.map((one) => element("input", { required: one.required, placeholder: one.schema.default ?? "" }));
    const type = element("select", { ariaLabel: "Content type" }, ...Object.keys(requestBody?.content ?? {}).map((one) => new Option(one)));
    const body = element("textarea", { ariaLabel: "Body", spellcheck: false }), output = element("pre");
    let running;
    async function send(event) {
      event.preventDefault();
      running?.abort();
      const { signal } = (running = new AbortController()), query = new URLSearchParams();
      let address = `.${path}`;
      parameters.forEach(({ name, in: place }, k) => {
        if (place === "path") address = address.replace(`{${name}}`, encodeURIComponent(inputs[k].value));
        else if (inputs[k].value) query.set(name, inputs[k].value);
      });
      const sent = requestBody && { body: body.value, headers: { "Content-Type": type.value } };
      try {
        const answer = await ask(`${address}?${query}`, { method, signal, ...sent });
        let text = `${answer.status} ${answer.statusText}\n`;
        const reader = answer.body.pipeThrough(new TextDecoderStream()).getReader();
        for (let piece; text.length < MOST_SHOWN && !(piece = await reader.read()).done; ) {
          output.textContent = text += piece.value;
        }
        if (text.length >= MOST_SHOWN) output.append("\n(The rest is not shown.)");
        reader.cancel();
      } catch (error) {
        if (!signal.aborted) output.textContent = `No answer: ${error.message}`;
      }
    }
    const labels = parameters.map((one, k) =>
      element("label", {}, element("code", {}, one.name), inputs[k], ` ${kind(one.schema)} `, aside(one.description)));
    return element("form", { onsubmit: send }, ...labels, ...(requestBody ? [type, body] : []), element("button", {}, "Send"), output);
  }

  find("#about").textContent = `${api.info.summary} Version ${api.info.version}.`;
  for (const [path, operations] of Object.entries(api.paths)) {
    for (const [method, operation] of Object.entries(operations)) {
      const answers = Object.entries(operation.responses).flatMap(([status, { content, description }]) =>
        contents(content, `${status} ${status === "200" ? "" : description} `));
      find("#operations").append(element("section", {}, element("details", { className: "operation" },
        element("summary", {}, element("span", { className: `method ${method}` }, method.toUpperCase()),
          element("b", {}, path), ...prose(operation.description)),
        ...(operation.requestBody ? [element("h3", {}, "Takes"), ...contents(operation.requestBody.content)] : []),
        element("h3", {}, "Answers"), ...answers,
        element("h3", {}, "Try it"), trial(path, method.toUpperCase(), operation))));
    }
  }
}

ask("openapi.json").then((answer) => answer.json()).then(show);
