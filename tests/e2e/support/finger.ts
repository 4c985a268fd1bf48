import type { Locator, Page } from '@playwright/test'
import type { Tablet } from './tablet'

/**
 * Counts every touch but the keystrokes of typed values: a tap on a control, a tap into a field that does not have the
 * cursor, a signature, and a swipe to reach whatever is out of view.
 */
export class Finger {
  touches = 0

  constructor(private readonly tablet: Tablet) {}

  private async reach(target: Locator) {
    await target.waitFor()
    await this.tablet.read()
    await target.page().locator('[data-held]').first().waitFor({ state: 'detached' })
    const inView = await target.evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect()
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
    })
    this.touches += inView ? 1 : 2
  }

  async tap(name: string | RegExp, within: Page | Locator = this.tablet.main) {
    await this.reach(this.tablet.control(name, within))
    await this.tablet.tap(name, within)
  }

  /** The same, for a tap that leads to another screen or step. */
  async go(name: string | RegExp, within: Page | Locator = this.tablet.main) {
    await this.reach(this.tablet.control(name, within))
    await this.tablet.go(name, within)
  }

  async choose(...names: (string | RegExp)[]) {
    for (const name of names) {
      const option = this.tablet.option(name)
      if (await option.isChecked()) throw new Error(`“${String(name)}” was chosen before it was tapped`)
      await this.reach(option)
      await this.tablet.choose(name)
    }
  }

  async type(texts: Record<string, string>) {
    for (const [label, text] of Object.entries(texts)) {
      const field = this.tablet.field(label)
      if (!(await field.evaluate((input) => input === document.activeElement))) {
        await this.reach(field)
        await field.click()
      }
      await this.tablet.page.keyboard.press('ControlOrMeta+A')
      await this.tablet.page.keyboard.type(text)
    }
  }

  async sign() {
    await this.reach(this.tablet.main.locator('canvas'))
    await this.tablet.sign()
  }
}
