import { TestElement } from '@angular/cdk/testing';

/** The first element with that text. If there is none, it rejects with an error that lists the elements' texts. */
export async function findByText(
  elements: readonly TestElement[],
  text: string | RegExp,
): Promise<TestElement> {
  const texts = await Promise.all(elements.map((element) => element.text()));
  const index = texts.findIndex((candidate) =>
    typeof text === 'string' ? candidate === text : text.test(candidate),
  );
  if (index < 0) throw new Error(`ngx-ftui: nothing here reads "${text}"; there is: ${texts.join(', ')}.`);
  return elements[index];
}
