// A card for each cause of conflicts, with the two trees of one of its conflicts at a time.

const OPEN_CONFLICT_CARDS = 8;

function conflictsIn(state) {
  return data.conflicts.flatMap(({ cases }, cause) =>
    cases.flatMap((each, index) => (each.state === state ? [{ token: each.token, address: `#conflict-${cause}-${index}` }] : [])),
  );
}

function exampleView({ nodes, dot }) {
  const tokens = nodes.filter((node) => node.token !== null).sort((one, other) => one.token - other.token);
  const words = tokens.map((node) => symbolView(node.symbol));
  words.splice(dot, 0, html("b", { class: "dot" }, "•"));
  return html("p", { class: "example" }, spaced(words));
}

/** One side of a conflict: a shift if `rule` is null. */
function choiceView({ state, token, hasExample }, rule, reading) {
  const winner = lrCells(state).get(token)[0];
  const isChosen = winner.kind !== "error" && (winner.rule ?? null) === rule;
  const absence = hasExample ? "No input needs this." : "No example was found.";
  return html(
    "figure",
    {},
    html(
      "figcaption",
      {},
      rule === null ? [html("b", { class: "shift" }, "shift "), symbolView(token)] : [html("b", { class: "reduce" }, "reduce "), ruleView(rule)],
      " ",
      isChosen && html("span", { class: "badge good" }, "chosen"),
    ),
    reading ? [exampleView(reading), html("div", { class: "canvas tree", tabindex: 0 })] : html("p", { class: "hint" }, absence),
  );
}

function drawReading(pane, { nodes }) {
  const tree = new Tree(nodes, (node) => (node.token === null && !hasDiagram(node.symbol) ? "{…}" : names[node.symbol]));
  const { picture } = tree.sheet(pane);
  fill(pane, fill(picture, tree.shapes((index) => classes({ current: nodes[index].marked }))));
  bringIntoSight(pane, [...picture.querySelectorAll(".node.current")].at(-1));
}

function showConflict(card, cause, index) {
  const { cases, text } = data.conflicts[cause];
  const conflict = cases[index];
  const { state, token, rule, rival, readings, ambiguous } = conflict;
  const change = (event) => go(`#conflict-${cause}-${event.target.value}`);
  const option = (each, value) => html("option", { value }, `state ${each.state}, on ${names[each.token]}`);
  card.chooser ??= html("select", { change, "aria-label": "Conflict" }, cases.map(option));
  card.chooser.value = index;
  if (!card.querySelector(".case")) {
    const message = html("pre", { class: "message warning", tabindex: 0 }, text);
    card.append(html("div", { class: "body" }, cases.length > 1 && card.chooser, html("div", { class: "case" }), message));
  }
  const figures = [choiceView(conflict, rival, readings[0]), choiceView(conflict, rule, readings[1])];
  const finding = ambiguous ? "One input has two trees, so the grammar is ambiguous." : "The parser cannot tell which of these it is in.";
  fill(
    card.querySelector(".case"),
    html("p", {}, "In ", html("a", { href: `#cell-${state}-${token}` }, `state ${state}, on ${names[token]}`), ". ", readings.every(Boolean) && finding),
    html("div", { class: "choices" }, figures),
  );
  readings.forEach((reading, side) => reading && drawReading(figures[side].querySelector(".tree"), reading));
}

function setUpConflicts() {
  const cards = data.conflicts.map(({ title, line, cases }) =>
    html("details", { class: "card cause" }, html("summary", {}, html("b", {}, title), html("span", { class: "hint" }, ` line ${line}: ${shortened(ruleText(cases[0].rule), 70)}`))),
  );
  const open = (cause, index) => {
    cards[cause].open = true;
    showConflict(cards[cause], cause, index);
  };
  fill(byId("conflict-list"), cards);
  cards.forEach((card, cause) => {
    card.addEventListener("toggle", () => card.open && !card.querySelector(".case") && open(cause, 0));
    if (cause < OPEN_CONFLICT_CARDS) open(cause, 0);
  });
  routes.set("conflict", (cause, index = 0) => {
    if (!data.conflicts[cause]?.cases[index]) return;
    open(cause, index);
    reveal(cards[cause]);
  });
}
