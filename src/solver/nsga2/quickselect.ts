/** Hoare's selection: the value of rank `n`, from 0, among the first `count`. It reorders them. */
export function nthSmallest(values: Float64Array, count: number, n: number): number {
  let low = 0
  let high = count - 1
  while (low < high) {
    const pivot = values[n]
    let i = low
    let j = high
    while (i <= j) {
      while (values[i] < pivot) i++
      while (values[j] > pivot) j--
      if (i > j) break
      const value = values[i]
      values[i++] = values[j]
      values[j--] = value
    }
    if (j < n) low = i
    if (n < i) high = j
  }
  return values[n]
}
