// An ESLint rule against built-ins and web APIs that one of the oldest browsers lacks. TypeScript says which
// interface a name belongs to, and MDN's data says since when each browser has it.
import { createRequire } from "node:module";
import ts from "typescript";

const require = createRequire(import.meta.url);
const { api, javascript, browsers } = require("@mdn/browser-compat-data");

const own = (entry, name) => (entry && Object.hasOwn(entry, name) ? entry[name] : undefined);

/** MDN's entry for a path such as ["Intl", "Segmenter"]. */
function entryAt([first, ...rest]) {
  const name = first.replace(/^Readonly(?=Array|Set|Map)|Constructor$|(?<=^Iterator)Object$/g, "");
  const shared = /^(Big)?(Ui|I|Floa)n?t\d+(Clamped)?Array$/.test(name) ? ["TypedArray"] : [];
  const roots = [name, ...shared].flatMap((root) => [own(javascript.builtins, root), own(api, root)]);
  return roots.map((root) => rest.reduce(own, root)).find((entry) => entry?.__compat);
}

/** The names of the namespaces, and of the interface or variable, that a declaration stands in. */
function ownersOf(declaration) {
  const names = [];
  for (let node = declaration.parent; node; node = node.parent) {
    const isOwner = ts.isInterfaceDeclaration(node) || ts.isModuleDeclaration(node);
    if (isOwner || ts.isVariableDeclaration(node)) names.unshift(node.name.text);
  }
  return names.filter((name) => name && name !== "global");
}

/** The names of a type and of all that it extends. MDN lists a mixin's members under those that include it. */
function lineageOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(lineageOf);
  const bases = (type.target ?? type).getBaseTypes() ?? [];
  return [...(type.symbol ? [type.symbol.name] : []), ...bases.flatMap(lineageOf)];
}

const isAtMost = (version, other) =>
  version.replace("≤", "").localeCompare(other, "en", { numeric: true }) <= 0;

function supports(statements, version) {
  return [statements ?? []].flat().some((statement) => {
    const { version_added: added, version_removed: removed } = statement;
    if (statement.flags || statement.prefix || statement.alternative_name) return false;
    return added && isAtMost(added, version) && !(removed && isAtMost(removed, version));
  });
}

const nameIn = (node) => node.property?.name ?? node.name;

/** Whether a condition holds only where the feature is there: `typeof name === "function"` or `"name" in owner`. */
function findsFeature({ operator, left, right }, name) {
  if (operator === "&&") return findsFeature(left, name) || findsFeature(right, name);
  if (operator === "in") return left.value === name;
  const isTypeTest = left?.operator === "typeof" && nameIn(left.argument) === name;
  return isTypeTest && operator === (right.value === "undefined" ? "!==" : "===");
}

function isGuarded(use) {
  if (use.parent.operator === "typeof") return true;
  for (let node = use; node.parent; node = node.parent) {
    const { consequent, test, operator, left, right } = node.parent;
    const condition = node === consequent ? test : operator === "&&" && node === right && left;
    if (condition && findsFeature(condition, nameIn(use))) return true;
  }
  return false;
}

export const oldestBrowsersRule = {
  meta: {
    type: "problem",
    schema: [{ type: "object", additionalProperties: { type: "string" } }],
    messages: { tooNew: "{{name}} is missing in {{lacking}}." },
  },
  create(context) {
    const { program, getTypeAtLocation, getSymbolAtLocation } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();
    const builtInDeclarations = (symbol) =>
      (symbol?.declarations ?? []).filter((declaration) => {
        const file = declaration.getSourceFile();
        // Node's types declare many of the web's globals again.
        return program.isSourceFileDefaultLibrary(file) || file.fileName.includes("/@types/node/");
      });

    function check(node, paths) {
      const path = paths.find(entryAt);
      if (!path) return;
      const { support } = entryAt(path).__compat;
      const lacking = Object.entries(context.options[0])
        .filter(([browser, version]) => !supports(support[browser], version))
        .map(([browser, version]) => `${browsers[browser].name} ${version}`);
      if (lacking.length === 0 || isGuarded(node)) return;
      const name = path.join(".").replace(/Constructor|_static/, "");
      context.report({ node, messageId: "tooNew", data: { name, lacking: lacking.join(", ") } });
    }

    function checkMember(node, object, key, isComputed) {
      const name = isComputed || key.type === "Literal" ? key.value : key.name;
      if (typeof name !== "string") return;
      const type = checker.getApparentType(checker.getNonNullableType(getTypeAtLocation(object)));
      const declarations = builtInDeclarations(type.getProperty(name));
      if (declarations.length === 0) return;
      const isStatic = type.getProperty("prototype") || type.symbol?.flags & ts.SymbolFlags.Module;
      const names = [...(isStatic ? [`${name}_static`] : []), name.replace(/^on(.+)/, "$1_event"), name];
      const owners = [...declarations.map(ownersOf), ...lineageOf(type).map((owner) => [owner])];
      // What has no owner is a global, reached as in `window.fetch`.
      check(
        node,
        owners.flatMap((owner) => names.map((member) => [...owner, member])),
      );
    }

    return {
      MemberExpression: (node) => checkMember(node, node.object, node.property, node.computed),
      "ObjectPattern > Property": (node) => checkMember(node, node.parent, node.key, node.computed),
      "Program:exit"() {
        const { through, variables } = context.sourceCode.scopeManager.globalScope;
        for (const { identifier } of [...through, ...variables.flatMap(({ references }) => references)]) {
          const isInType = /^TS(TypeReference|TypeQuery|QualifiedName)$/.test(identifier.parent.type);
          if (isInType || builtInDeclarations(getSymbolAtLocation(identifier)).length === 0) continue;
          check(identifier, [[identifier.name], ["Window", identifier.name]]);
        }
      },
    };
  },
};
