import type { Node, Type, TypeChecker } from 'typescript'
import { hasSymbolFlag, isCallable, keywordOf, membersOf, returnTypeOf, SYMBOL } from './basics.js'

/** One member of a union, probed by its keys as the recognisers probe a value. */
export class Shape {
  constructor(
    readonly checker: TypeChecker,
    readonly type: Type,
  ) {}

  get keys(): string[] {
    return this.type.getProperties().map(({ name }) => name)
  }

  /** Whether every value has all of these keys. */
  has(...keys: string[]): boolean {
    return keys.every((key) => {
      const property = this.type.getProperty(key)
      return property && !hasSymbolFlag(property, SYMBOL.optional)
    })
  }

  at(key: string): Type | undefined {
    const property = this.type.getProperties().find(({ name }) => name === key)
    return property && this.checker.getTypeOfSymbol(property)
  }

  hasMethod(key: string): boolean {
    const member = this.has(key) && this.at(key)
    return !!member && isCallable(member)
  }

  returnedBy(key: string): Type | undefined {
    const member = this.at(key)
    return member && returnTypeOf(member)
  }

  /** What a method's `this is` guard narrows to. */
  narrowedBy(key: string): Type | undefined {
    const signature = this.at(key)?.getCallSignatures()[0]
    return signature && this.checker.getTypePredicateOfSignature(signature)?.type
  }

  /** The literal that a method returns, if it is one. */
  answerOf(key: string): unknown {
    const answer = this.returnedBy(key)
    return answer && labelOf(answer)
  }

  /** The values that a tag may have. What is no string or boolean literal is `undefined`. */
  labelsAt(key: string): unknown[] {
    const tag = this.has(key) && this.at(key)
    return tag ? membersOf(tag).map(labelOf) : [undefined]
  }

  /** Whether a tag is sure to be one of these labels. */
  isLabelled(key: string, ...labels: unknown[]): boolean {
    return this.labelsAt(key).every((label) => labels.includes(label))
  }

  /** Whether a key comes from an object literal, in a function that never gives it anything but `true`. */
  isAlwaysWrittenTrue(key: string): boolean {
    const written = this.type.getProperty(key)?.valueDeclaration
    const maker = written && isField(written, key) && functionAround(written)
    const isTrue = ({ initializer }: Field): boolean =>
      !!initializer && labelOf(this.checker.getTypeAtLocation(initializer)) === true
    return !!maker && fieldsIn(maker, key).every(isTrue)
  }

  /** The package that declares a key, or else its file. */
  originOf(key: string): string {
    return packageOf(this.type.getProperty(key)?.declarations?.[0])
  }
}

/** The package that a declaration is in, or else its file. */
export function packageOf(declaration: Node | undefined): string {
  const file = declaration?.getSourceFile().fileName ?? ''
  return /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? file
}

/** A field of an object literal. A shorthand has no initializer. */
type Field = Node & { name?: { text?: string }; initializer?: Node }

// Nodes are told by their parts, since the numbers of `SyntaxKind` differ between compilers.
export const isField = (node: Field, key: string): boolean =>
  node.name?.text === key && 'properties' in node.parent

function fieldsIn(node: Node, key: string): Field[] {
  const fields = isField(node, key) ? [node] : []
  node.forEachChild((child) => void fields.push(...fieldsIn(child, key)))
  return fields
}

const functionAround = (node: Node | undefined): Node | undefined =>
  !node || 'parameters' in node ? node : functionAround(node.parent)

function labelOf(type: Type): unknown {
  if (type.isStringLiteral()) return type.value
  const keyword = keywordOf(type)
  return keyword === 'true' || keyword === 'false' ? keyword === 'true' : undefined
}
