// What the service says reaches a page only as text, never as markup.
const find = (selector) => document.querySelector(selector);

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// The token is kept for this tab only, and never becomes part of an address.
find("#access").addEventListener("submit", (event) => {
  event.preventDefault();
  sessionStorage.token = find("#access input").value.trim().replace(/[^ -~]/g, "?");
  find("#access").hidden = true;
});

async function ask(address, { headers = {}, ...options } = {}) {
  const { token } = sessionStorage;
  if (token) headers.Authorization = `Bearer ${token}`;
  const answer = await fetch(address, { cache: "no-store", headers, ...options });
  if (answer.status === 401 && token === sessionStorage.token) find("#access").hidden = false;
  return answer;
}
