import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import * as z from 'zod/mini'
import { XLSX_TYPE } from '../../../exchange/xlsx'
import { dayOf } from '../../../station/time'
import { audit } from '../../audit'
import { SIGNED_IN } from '../gate'
import { oneOf, pageNumber, read, text, textOrNone } from '../input'
import type { Office } from '../office'
import { Field, Refusal } from '../page/forms'
import { pageOf, Pages, type Paged } from '../page/Pages'
import { Back } from '../page/parts'
import { orAgain, show } from '../page/show'
import { counted, stationText } from '../page/words'
import { at, atStationPage } from '../paths'
import { Problem } from '../problem'
import { matching } from '../stations/finding'
import { accountOf, stationOf } from '../visit'
import { MEASURE_KEYS, type Report } from './figures'
import { workbookOf } from './figures-workbook'
import { FiguresPage, MonthForm, monthText, type Address } from './FiguresPage'
import { readableBy, type Readable } from './readable'
import { reportOnSidings, reportOnStations } from './reports'

/** It bounds the work of one request, since each station's lines are read. */
const STATIONS_A_REPORT = 100
const TITLE = 'The month’s figures'
/** A HEAD would be recorded as an export. */
const DOWNLOAD = { ...SIGNED_IN, exposeHeadRoute: false }

const asked = {
  month: z.optional(text().check(z.regex(/^(19|2\d)\d\d-(0[1-9]|1[0-2])$/, 'Give the month as 2026-12.'))),
  chart: z._default(oneOf(MEASURE_KEYS), 'trips'),
  find: textOrNone(),
  page: pageNumber,
}
type Asked = Required<z.output<z.ZodMiniObject<typeof asked>>> & { month: string }

export function figureRoutes(app: FastifyInstance, office: Office): void {
  const { store, now } = office

  function askedIn({ query }: FastifyRequest): Asked {
    const given = read(asked, query)
    return { ...given, month: given.month ?? dayOf(now()).slice(0, 7) }
  }

  async function stationsFor(request: FastifyRequest): Promise<Paged<Readable> & { unread: number }> {
    const [{ find, page }, { stations, unread }] = [
      askedIn(request),
      await readableBy(store, accountOf(request)),
    ]
    return { ...pageOf(stations.filter(matching(find)), page, STATIONS_A_REPORT), unread }
  }

  async function reportOnOne(request: FastifyRequest): Promise<Report> {
    const [station] = (await readableBy(store, accountOf(request), stationOf(request).station.code)).stations
    if (!station) throw new Problem(409, 'No entry of this station has been read yet.')
    return reportOnSidings(office, station, askedIn(request).month)
  }

  async function download(
    reply: FastifyReply,
    report: Report,
    station: string | null,
  ): Promise<FastifyReply> {
    const codes = station ? '' : `: ${report.rows.map(({ code }) => code).join(', ')}`
    const detail = `The figures for ${monthText(report.month)}${codes}`
    await audit(store, { at: now(), who: accountOf(reply.request).name, did: 'exported', station, detail })
    const name = encodeURIComponent(`${station ?? 'stations'}-figures-${report.month}.xlsx`)
    return reply
      .type(XLSX_TYPE)
      .header('Content-Disposition', `attachment; filename*=UTF-8''${name}`)
      .send(workbookOf(report))
  }

  const refusal = <Refusal fields={['month', 'find']} />
  const findField = (value?: string) => (
    <Field name="find" label="Code or name (optional)" type="search" value={value} />
  )

  app.get('/figures', SIGNED_IN, (request, reply) =>
    orAgain(
      reply,
      TITLE,
      <>
        {refusal}
        <MonthForm action={at('/figures')}>{findField()}</MonthForm>
      </>,
      async () => {
        const [given, paged] = [askedIn(request), await stationsFor(request)]
        const report = await reportOnStations(office, paged.items, given.month)
        const to: Address = (changes, ending) => at(`/figures${ending ?? ''}`, { ...given, ...changes })
        return show(
          reply,
          `Figures for ${monthText(given.month)}`,
          <>
            <MonthForm action={at('/figures')} month={given.month}>
              {findField(given.find)}
            </MonthForm>
            <Pages
              {...paged}
              range={`Stations ${paged.range}`}
              to={(page) => at('/figures', { ...given, page })}
            />
            {paged.items.length > 0 ? (
              <FiguresPage report={report} chart={given.chart} to={to} />
            ) : (
              <p>No station{given.find && ' that fits'} has figures yet.</p>
            )}
            {paged.unread > 0 && (
              <p className="quiet">Left out, with no entry read: {counted(paged.unread, 'station')}.</p>
            )}
          </>,
        )
      },
    ),
  )

  app.get('/figures.xlsx', DOWNLOAD, async (request, reply) =>
    download(
      reply,
      await reportOnStations(office, (await stationsFor(request)).items, askedIn(request).month),
      null,
    ),
  )

  app.get('/stations/:code/figures', SIGNED_IN, (request, reply) => {
    const { station } = stationOf(request)
    const action = atStationPage(station.code, '/figures')
    const back = <Back to={atStationPage(station.code)}>Back to the station</Back>
    return orAgain(
      reply,
      TITLE,
      <>
        {refusal}
        <MonthForm action={action} />
        {back}
      </>,
      async () => {
        const { month, chart } = askedIn(request)
        const to: Address = (changes, ending) =>
          atStationPage(station.code, `/figures${ending ?? ''}`, { month, chart, ...changes })
        return show(
          reply,
          `${stationText(station)}: figures for ${monthText(month)}`,
          <>
            <MonthForm action={action} month={month} />
            <FiguresPage report={await reportOnOne(request)} chart={chart} to={to} />
            {back}
          </>,
        )
      },
    )
  })

  app.get('/stations/:code/figures.xlsx', DOWNLOAD, async (request, reply) =>
    download(reply, await reportOnOne(request), stationOf(request).station.code),
  )
}
