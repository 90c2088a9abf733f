export function isTyping(): boolean {
  return (
    document.activeElement?.matches('textarea, input:not([type=range], [type=checkbox], [type=radio])') ??
    false
  )
}

export function isInDialog(): boolean {
  return document.querySelector('[role=dialog]') !== null
}

/** Fields take what was typed when they lose the focus, and a shortcut or quitting does not move it. */
export function commitTyping(): void {
  if (isTyping()) document.activeElement?.dispatchEvent(new FocusEvent('blur'))
}
