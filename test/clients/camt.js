// Prints what iso20022.js reads in the camt.053 file that is named, for the tests in test/text.
import { readFileSync } from "node:fs";
import { CashManagementEndOfDayReport } from "iso20022.js";

const [statement] = CashManagementEndOfDayReport.fromXML(readFileSync(process.argv[2], "utf8")).statements;
// It gives a float of hundredths, whatever the currency.
console.log(JSON.stringify(statement, (key, value) => (key === "amount" ? (value / 100).toFixed(3) : value)));
