// Lists the cells whose calculation failed last, since Excel shows no reason for a #NUM!.
{
  const MOST = 5;
  const { element, find, prose } = Bilant;
  const panel = find("cell-errors", HTMLElement);

  /** @type {Map<string, Bilant.Failure & {cell: string, name: string}>} oldest first */
  const failures = new Map();
  let frame = 0;

  const render = () => {
    const clear = element("button", { type: "button" }, "Clear");
    clear.addEventListener("click", () => {
      failures.clear();
      render();
    });
    const items = [...failures.values()]
      .reverse()
      .map(({ cell, name, error, reason }) =>
        element(
          "div",
          { className: "problem" },
          element("strong", {}, `${cell} · ${name} · ${error}`),
          element("p", {}, ...prose(reason)),
        ),
      );
    panel.replaceChildren(...(items.length > 0 ? [element("h2", {}, "Latest errors in cells", clear), ...items] : []));
  };

  Bilant.onCalculated = (cell, name, failure) => {
    const key = `${cell} ${name}`;
    if (!failures.delete(key) && !failure) {
      return;
    }
    if (failure) {
      failures.set(key, { ...failure, cell, name });
    }
    for (const old of [...failures.keys()].slice(0, -MOST)) {
      failures.delete(old);
    }
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(render);
  };
}
