import { LineChart, ScatterChart, type LineSeriesOption, type ScatterSeriesOption } from 'echarts/charts'
import {
  GridComponent,
  LegendComponent,
  TooltipComponent,
  type GridComponentOption,
  type LegendComponentOption,
  type TooltipComponentOption
} from 'echarts/components'
import { init, use, type ComposeOption, type ECharts } from 'echarts/core'
import { CanvasRenderer } from 'echarts/renderers'
import { token } from './theme'

use([CanvasRenderer, GridComponent, LegendComponent, LineChart, ScatterChart, TooltipComponent])

export type ChartOption = ComposeOption<
  | GridComponentOption
  | LegendComponentOption
  | LineSeriesOption
  | ScatterSeriesOption
  | TooltipComponentOption
>

/** A chart in the window's present colours. */
export function createChart(element: HTMLElement): ECharts {
  const muted = { color: token('--text-muted'), fontSize: 11 }
  const axis = {
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { ...muted, hideOverlap: true },
    nameTextStyle: muted,
    splitLine: { lineStyle: { color: token('--border') } }
  }
  return init(element, {
    animation: false,
    textStyle: { fontFamily: token('--font') },
    valueAxis: axis,
    logAxis: axis,
    legend: { textStyle: muted },
    tooltip: {
      // Drawn on the canvas, so that no text is ever read as HTML.
      renderMode: 'richText',
      confine: true,
      backgroundColor: token('--surface-raised'),
      borderColor: token('--border-strong'),
      textStyle: { color: token('--text'), fontSize: 12 }
    }
  })
}
