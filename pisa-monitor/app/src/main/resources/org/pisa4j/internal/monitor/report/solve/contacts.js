// What holds me back? The limits and bounds that the result lies against.

const MOST_CONTACTS = 200;

function contactText({ column, relation, limit }) {
  const { name, unit } = fileColumns[column];
  return `${shortened(name, 60)}\u00a0${RELATIONS[relation]}\u00a0${rounded(limit, 6)}${unit ? `\u00a0${shortened(unit, 12)}` : ""}`;
}

/** The designs that lie against a limit or bound in this edition of the run; null if it is not listed. */
function contactFinding(key) {
  const contact = run.findings.contacts.find(({ column, relation }) => fileColumns[column].name === key.name && relation === key.relation);
  return contact ? { key, text: `against ${contactText(contact)}`, standing: RESULT, test: passes(fileColumns[contact.column], contact.range) } : null;
}

function contactsAnswer(contacts) {
  const result = run.designs.counts[RESULT];
  const [first, ...more] = contacts.filter((contact) => (result > 0 ? contact.designs : contact.broken) > 0);
  if (result === 0) {
    return first ? [`Most often broken: ${contactText(first)}.`, `${counted(first.broken, "design")} broke it.`] : ["There is no result yet.", ""];
  }
  const what = withRole("constraint").length > 0 ? "limit or bound" : "bound";
  if (!first) return [`The result lies against no ${what}.`, ""];
  const next = more.slice(0, 2).map((contact) => `${contactText(contact)} (${whole(contact.designs)})`);
  return [
    `${whole(first.designs)} of ${counted(result, "design")} ${first.designs === 1 ? "lies" : "lie"} against ${contactText(first)}.`,
    next.length > 0 ? `Next: ${next.join(", ")}.` : `No other ${what} is touched.`,
  ];
}

/** A bar as long as a share, behind a text. */
function shareCell(share, ...content) {
  const cell = el("td", { className: "share" }, ...content);
  cell.style.setProperty("--share", `${100 * share}%`);
  return cell;
}

/** Each heading is [text, class]. */
function findingTable(headings, rows) {
  const head = el("tr", {}, headings.map(([text, className = ""]) => el("th", { className }, text)));
  return el("table", {}, el("thead", {}, head), el("tbody", {}, rows.map((cells) => el("tr", {}, cells))));
}

function showContacts() {
  const { contacts } = run.findings;
  const result = run.designs.counts[RESULT];
  const limited = withRole("constraint").length > 0 && "growth" in run.findings;
  const row = (contact) => {
    const column = fileColumns[contact.column];
    const flat = contact.range[0] === contact.limit;
    const nearest = result === 0 ? MISSING : flat ? "shows no margin" : `none; nearest ${rounded(contact.range[0])}`;
    return [
      el("td", { className: "text" }, contactText(contact), el("span", { className: "muted" }, column.bounds ? " bound" : " limit")),
      contact.designs > 0 ? shareCell(contact.designs / result, `${whole(contact.designs)} of ${whole(result)}`) : el("td", { className: "muted" }, nearest),
      limited && el("td", {}, column.bounds ? "" : whole(contact.broken)),
      el("td", {}, contact.designs > 0 && showButton(contactFinding({ name: column.name, relation: contact.relation }))),
    ];
  };
  byId("contacts").hidden = contacts.length === 0;
  refill(byId("contacts-table"), [findingTable(
    [["Limit or bound", "text"], ["Designs against it"], limited && ["Broken by"], [""]].filter(Boolean),
    contacts.slice(0, MOST_CONTACTS).map(row))]);
}
