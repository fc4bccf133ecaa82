// Which queries of a transaction's work may write. They are told from reads by their names.
import type { File } from '../../rule.js'
import { itemsOf, returnTypeOf } from '../../types/basics.js'
import { isThenable, resultOf } from '../../types/result.js'
import { nameOf } from '../tree/names.js'
import { descendantsOf, isCall, isFunction, readsOf, receiverOf } from '../tree/nodes.js'
import { returnedBy } from '../tree/nodes.js'
import type { Call, FunctionNode, Node } from '../tree/nodes.js'

/** How a query that only reads is named, as a method, as a helper or in SQL. */
const READS =
  /\b((select|SELECT|find|get|load|list|search|count|exists|check|lock|compare|hash)(?![a-z])|(is|has|fetch)[A-Z])/
const WRITES =
  /\b(insert|update|delete|upsert|create|save)(Many|Into|From|Table)?(\(| into| from| \w+ set)/i

/** These only wrap a value that is there already. */
const DOES_NO_WORK = /^((ok|err)(Async)?|resolve|reject|left|right|success|failure|fail)$/

const mayWrite = (text: string): boolean => WRITES.test(text) || !READS.test(text)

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

/** What may be a query in work that finds its transaction without a handle. */
function ambientQueriesOf(file: File, work: FunctionNode): Node[] {
  // A sync driver's queries cannot be told from other calls, unless a call is all that the work does.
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

export function writesOf(file: File, work: FunctionNode): Node[] {
  // A decorated method's first parameter is not a transaction handle.
  const [handle] = work.parent.type === 'MethodDefinition' ? [] : work.params
  const uses = handle?.type === 'Identifier' ? readsOf(file, handle) : []
  return uses.length
    ? uses.map(queryAround).filter((query) => mayWrite(file.source.getText(query)))
    : ambientQueriesOf(file, work).filter((query) => mayWrite(textOfQuery(file, query)))
}
