// Which queries of a transaction's work may write. They are told from reads by their names.
import type { Type, TypeChecker } from 'typescript'
import type { File } from '../../rule.js'
import {
  isCallable,
  itemsOf,
  keywordOf,
  presentMembersOf,
  returnTypeOf,
} from '../../types/basics.js'
import { isThenable, resultOf } from '../../types/result.js'
import { nameOf } from '../tree/names.js'
import { descendantsOf, isCall, isFunction, readsOf, receiverOf } from '../tree/nodes.js'
import { returnedBy } from '../tree/nodes.js'
import type { Call, FunctionNode, Node } from '../tree/nodes.js'

/** How a query that only reads is named, as a method, as a helper or in SQL. */
const READS =
  /\b((select|SELECT|MATCH|find|get|load|list|search|count|exists|check|lock|compare|hash)(?![a-z])|(is|has|fetch)[A-Z])/
const WRITES =
  /\b(insert|update|delete|upsert|create|save)(Many|Into|From|Table)?(\(| into| from| \w+ set)/i

/** These only wrap a value that is there already. */
const DOES_NO_WORK = /^((ok|err)(Async)?|resolve|reject|left|right|success|failure|fail)$/

const CYPHER_WRITES = /\b(CREATE|MERGE|SET|DELETE|REMOVE) /

const mayWrite = (text: string): boolean =>
  WRITES.test(text) || CYPHER_WRITES.test(text) || !READS.test(text)

/** The whole query that `node` is a part of. */
function queryAround(node: Node): Node {
  const parent = node.parent as Node
  return /^(Call|Member|TaggedTemplate|Object)Expression$|^Property$/.test(parent.type)
    ? queryAround(parent)
    : node
}

/** A query's text without the arguments that are data, since `book(selectedSeat)` is no read. */
function textOfQuery(file: File, query: Node): string {
  if (query.type === 'MemberExpression')
    return `${textOfQuery(file, query.object)}.${nameOf(file, query)}`
  if (!isCall(query)) return file.source.getText(query)
  const takesSql = /query|exec/i.test(nameOf(file, query))
  const sql = query.arguments.filter(({ type }) => takesSql || /Literal|Template/.test(type))
  return `${textOfQuery(file, query.callee)}(${sql.map((each) => file.source.getText(each)).join()})`
}

/** Whether a call only goes on from other async work, as `andThen`, `Promise.all` and `safeTry` do. */
function combinesWork(file: File, call: Call): boolean {
  const { checker } = file
  const receiver = receiverOf(call)
  if (receiver && resultOf(checker, file.typeOf(receiver))) return true
  return call.arguments.some((each) => {
    const type = file.typeOf(each)
    return (
      isFunction(each) ||
      [type, ...itemsOf(checker, type)].some((item) => isThenable(checker, item))
    )
  })
}

/** The async functions that a call is given by name, as in `andThen(save)`. */
const namedStepsOf = (file: File, call: Call): Node[] =>
  call.arguments.filter((each) => {
    const returned = !isFunction(each) && returnTypeOf(file.typeOf(each))
    return returned && isThenable(file.checker, returned)
  })

const SQL_WRITES = /\b(insert( or \w+)? into|delete from|update \w+ set)\b/i

/** A sync driver's writes look like other calls. They are known by their SQL, or by a name and a use. */
function isSyncWrite(file: File, node: Node): boolean {
  if (!isCall(node)) return false
  const name = nameOf(file, node)
  if (/^(run|get|all|exec)$/.test(name) && SQL_WRITES.test(textOfQuery(file, node))) return true
  const isDropped = node.parent.type === 'ExpressionStatement'
  return name === 'run'
    ? isDropped || !!file.typeOf(node).getProperty('changes')
    : isDropped && /^(insert|upsert|save|delete)[A-Z]/.test(name)
}

/** What may be a query in work that finds its transaction without a handle. */
function ambientQueriesOf(file: File, work: FunctionNode): Node[] {
  // If one call is all that sync work does, that call has the queries.
  const [only, another] = work.async ? [] : returnedBy(file, work)
  const mayBeQuery = (node: Node): boolean =>
    (node === only && !another) ||
    node.parent?.type === 'AwaitExpression' ||
    isThenable(file.checker, file.typeOf(node))
  return descendantsOf(file, work).flatMap((node) => {
    if (node.type === 'TaggedTemplateExpression') return mayBeQuery(node) ? [node] : []
    if (!isCall(node) || DOES_NO_WORK.test(nameOf(file, node))) return []
    return mayBeQuery(node) && !combinesWork(file, node) ? [node] : namedStepsOf(file, node)
  })
}

/** A transaction's handle has methods. better-sqlite3 passes its work data instead. */
function isData(checker: TypeChecker, type: Type): boolean {
  if (type.isLiteral() || itemsOf(checker, type).length || type.getSymbol()?.name === 'Date')
    return true
  const keyword = keywordOf(type)
  if (keyword) return !['any', 'unknown'].includes(keyword)
  const members = type.getProperties().map((each) => checker.getTypeOfSymbol(each))
  return members.length > 0 && ![type, ...members].some(isCallable)
}

export function writesOf(file: File, work: FunctionNode): Node[] {
  const { checker } = file
  // A decorated method's first parameter is not a transaction handle.
  const [first] = work.parent.type === 'MethodDefinition' ? [] : work.params
  const isHandle =
    first?.type === 'Identifier' &&
    (work.async ||
      !presentMembersOf(checker, file.typeOf(first)).every((each) => isData(checker, each)))
  const uses = isHandle ? readsOf(file, first) : []
  if (uses.length)
    return uses.map(queryAround).filter((query) => mayWrite(file.source.getText(query)))
  return [
    ...ambientQueriesOf(file, work).filter((query) => mayWrite(textOfQuery(file, query))),
    ...(work.async ? [] : descendantsOf(file, work).filter((node) => isSyncWrite(file, node))),
  ]
}
