import type { ScatterSeriesOption } from 'echarts/charts'
import { formatCost, formatDuration } from '../../model/format'
import type { Plan } from '../../model/plan'
import { describePlan } from '../tradeoff/front-option'
import type { ChartOption } from '../ui/echarts'
import { token } from '../ui/theme'

/** Both fronts by cost and time, with a ring on each of the `picked` plans. */
export function savingsOption(drones: Plan[], trucks: Plan[], picked: Plan[]): ChartOption {
  const series = (id: string, plans: Plan[], look: ScatterSeriesOption): ScatterSeriesOption => ({
    id,
    type: 'scatter',
    symbolSize: 8,
    cursor: 'default',
    data: plans.map(({ cost, time }) => [cost, 60 * time]),
    tooltip: { formatter: ({ dataIndex }) => describePlan(plans[dataIndex]) },
    ...look
  })
  const ring = { color: 'transparent', opacity: 1, borderColor: token('--text'), borderWidth: 2 }
  const axis = { type: 'value', scale: true, splitNumber: 4 } as const
  return {
    grid: { top: 32, right: 40, bottom: 24, left: 52 },
    legend: { top: 0, right: 0, itemWidth: 10, itemHeight: 10, selectedMode: false },
    tooltip: { trigger: 'item' },
    xAxis: { ...axis, name: 'Cost', nameGap: 8, axisLabel: { formatter: formatCost } },
    yAxis: {
      ...axis,
      name: 'Time',
      minInterval: 1,
      axisLabel: { formatter: (minutes: number) => formatDuration(minutes / 60) }
    },
    series: [
      series('trucks', trucks, { name: 'Trucks alone', symbol: 'rect', color: token('--text-muted') }),
      series('drones', drones, { name: 'With drones', color: token('--accent') }),
      series('picked', picked, { silent: true, symbolSize: 17, itemStyle: ring })
    ]
  }
}
