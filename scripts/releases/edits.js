// Edits to a release's tests that several exceptions need. An edit is `[file, before, after]`.
export const appended = (file, code) => [file, /$/, `${code}\n`]

/** Replaces one of a lint rule's cases by a test of exactly which rules report that code now. */
export function nowReportedBy(file, oldCase, code, ...rules) {
  const ruleIds = rules.map((rule) => `result-bridge/${rule}`)
  const test = `{
    const { expect, test } = await import('vitest')
    const { compile } = await import('../../support/lint.js')
    const code = ${JSON.stringify(code)}
    test(code, () => {
      const reports = compile([code]).get(code).lint()
      expect(reports.map(({ ruleId }) => ruleId)).toEqual(${JSON.stringify(ruleIds)})
    })
  }`
  return [[file, oldCase, ''], appended(file, test)]
}

/** Replaces a call that must not compile by a test of its exact payload types. */
export const nowTyped = (file, call, payloads) => [
  file,
  new RegExp(`// @ts-expect-error .*\n${call.replace(/[|(){}?]/g, '\\$&')}`),
  `;(await import('expect-type')).expectTypeOf(${call}).toEqualTypeOf<import('result-bridge').PlainResult<${payloads}>>()`,
]
