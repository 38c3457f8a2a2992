R"js(
// What people read, in the page's language. These work as those of horario/model/detail/tr.hpp, but give strings.
// Patterns and contexts are double-quoted literals right in the call, for extract.sh and script_translations.cpp.

const translations = new Map(Object.entries(JSON.parse(document.getElementById("translations").textContent)));
const formsOf = (context, english) => translations.get(`${context}\x04${english}`);

// With a decimal point in every language, as the command prints them.
const numberText = (number, options) => number.toLocaleString("en", options);

// In one pass, so that nothing in an argument is taken for a placeholder.
function filledIn(pattern, values) {
  let next = 0;
  return pattern.replace(/\{(\d?)\}/g, (_, position) => values[position || next++] ?? "");
}

const tr = (pattern, ...values) => filledIn(formsOf("", pattern)?.[0] ?? pattern, values);
const tr_for = (context, pattern, ...values) => filledIn(formsOf(context, pattern)?.[0] ?? pattern, values);
const tr_n = (one, many, count, ...values) =>
  filledIn((formsOf("", one) ?? [one, many])[count === 1 ? 0 : 1], [numberText(count), ...values]);
)js"
