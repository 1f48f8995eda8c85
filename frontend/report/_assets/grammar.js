// The rules under each railroad diagram, and the table of FIRST and FOLLOW.

/** Hides the elements whose nonterminal lacks what is typed in the field. Gives a function that shows them all. */
function filterByName(field, elements) {
  const apply = () => {
    const wanted = field.value.trim().toLowerCase();
    for (const each of elements) each.hidden = !names[each.dataset.symbol].toLowerCase().includes(wanted);
  };
  field.hidden = elements.length <= 12;
  field.addEventListener("input", apply);
  return () => {
    field.value = "";
    apply();
  };
}

function setUpDiagrams() {
  const pane = byId("diagrams");
  const cards = new Map([...pane.children].map((card) => [+card.dataset.symbol, card]));
  const showAll = filterByName(byId("grammar-filter"), [...cards.values()]);
  const users = names.map(() => new Set());
  for (const { head, body } of rules.slice(1)) for (const symbol of body) if (symbol !== head) users[symbol].add(head);
  for (const [symbol, card] of cards) {
    const line = (rule) => html("div", {}, numberedRule(rule));
    const usedIn = users[symbol].size > 0 && html("p", { class: "hint" }, "Used in ", tokensView(users[symbol], 4));
    card.append(html("footer", {}, some(rulesOf[symbol], 6, line), usedIn));
  }
  routes.set("symbol", (symbol) => {
    if (!cards.has(symbol)) return;
    showAll();
    for (const [each, card] of cards) card.classList.toggle("current", each === symbol);
    cards.get(symbol).scrollIntoView({ block: "nearest" });
  });
}

function setUpSets() {
  const rows = nonterminals.filter(hasDiagram).map((symbol) => {
    const { nullable, first, follow } = setsOf(symbol);
    return html(
      "tr",
      { "data-symbol": symbol },
      html("th", { scope: "row" }, symbolView(symbol)),
      html("td", {}, tokensView(tokensIn(first)), nullable && html("span", { class: "faint" }, " %empty")),
      html("td", {}, tokensView(tokensIn(follow))),
    );
  });
  const header = html("tr", {}, ["Nonterminal", "FIRST", "FOLLOW"].map((title) => html("th", { scope: "col" }, title)));
  fill(byId("sets-table"), html("table", { class: "listing" }, html("thead", {}, header), html("tbody", {}, rows)));
  filterByName(byId("sets-filter"), rows);
}
