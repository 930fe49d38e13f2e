// Builds savings contracts in a loop, and checks each against rules written in Bilant.

/** @typedef {{ id: string, reserve: string, term: string, guarantee: number }} Contract */
/** @typedef {{ prudent: Rule<[Contract]>, funded: Rule<[Contract]> }} Underwriting */

Polyglot.export("market", 0.04);

const underwriting = /** @type {Underwriting} */ (
  Polyglot.eval(
    "bilant",
    `
    input market: rate

    # The premium buys a five-year bond at par, whose payments are reinvested at half the market rate.
    fn servable(c: contract): rate = balance {
      assets: [loan { nominal: c.reserve, coupon: market, term: 5 years }]
      liabilities: [c]
      reinvestment: market / 2
    }.servable_rate

    rule prudent(c: contract) {
      require: c.guarantee <= 75% * market
      message: "it guarantees more than {75% * market}"
    }

    rule funded(c: contract) {
      require: c.guarantee <= servable(c)
      message: "the assets can serve only {servable(c)}"
    }
    `,
  )
);

for (const years of [5, 10, 20]) {
  for (const percent of [2, 2.75, 3.5]) {
    const contract = {
      id: `${years} years at ${percent}%`,
      reserve: "10000 EUR",
      term: `${years} years`,
      guarantee: percent / 100,
    };
    const objections = [underwriting.prudent, underwriting.funded]
      .map((rule) => rule.check(contract))
      .filter((outcome) => !outcome.passed)
      .map((outcome) => outcome.message);
    console.log(`${contract.id}: ${objections.join("; ") || "accepted"}`);
  }
}
