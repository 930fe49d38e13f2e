// A rule written in Bilant calls a function written in JavaScript.

/** @typedef {{ pays_for_risk: Rule<[issuer: string, bond: object, price: number]> }} Purchases */

/** The yield that each issuer must pay above the state's. The figures are invented. */
const spreads = new Map([
  ["state", 0],
  ["region", 0.004],
  ["railway", 0.015],
]);

/** @param {string} issuer */
function spread(issuer) {
  const known = spreads.get(issuer);
  if (known === undefined) {
    throw new Error(`${issuer} has no rating`);
  }
  return known;
}

// The binding's name is the signature against which models are checked.
Polyglot.export("spread(issuer: text): rate", spread);

const purchases = /** @type {Purchases} */ (
  Polyglot.eval(
    "bilant",
    `rule pays_for_risk(issuer: text, bond: loan, price: number) {
      require: bond.effective_yield(price) >= 3% + spread(issuer)
      message: "it yields {bond.effective_yield(price)}, below {3% + spread(issuer)}"
    }`,
  )
);

const bond = { nominal: "1000 CHF", coupon: 0.035, term: "10 years" };
for (const issuer of ["state", "region", "railway", "casino"]) {
  try {
    const outcome = purchases.pays_for_risk.check(issuer, bond, 100);
    console.log(`${issuer}: ${outcome.passed ? "buy" : outcome.message}`);
  } catch (error) {
    console.log(`${issuer}: ${/** @type {Error} */ (error).message}`);
  }
}
