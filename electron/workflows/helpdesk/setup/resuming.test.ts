// Between a setup that stopped and its repeat, the key works, and may have been put to use.
import { describe, expect, it } from 'vitest';
import { PivDeskError } from '../../../../shared/errors';
import { changePuk } from '../../access/pin-and-puk';
import type { Key } from '../../connection/key';
import { generateObject } from '../../objects/data-objects';
import { agreeing, Bench, codeOf, PIN, problemOf, PUK } from '../../testing';
import { generateIn, importInto, newIdentity } from '../../testing/samples';
import { NEW_PIN, openOffice, pinOf, present, pukOf } from '../testing/office';

const SLOTS = [{ slot: '9a' }, { slot: '9c', certificate: 'request' }];
const [WRITE_CCC, GENERATE_9C] = [/^00db3fff..5c035fc107/, /^0047009c/];

async function stoppedAfter(command: RegExp, firmware: string) {
  const office = await openOffice();
  const bench = new Bench(firmware);
  const request = { newPin: PIN, profile: office.profile({ slots: SLOTS }) };
  bench.intercept = (sent, forward) => forward().finally(() => command.test(sent) && bench.unplug());
  expect(await codeOf(office.desk.setUpKey(bench.key, request))).toBe('setup-interrupted');
  bench.intercept = undefined;
  bench.plug();
  const credentials = { managementKey: bench.state.managementKey.value, pin: PIN, renewChuid: false };
  return { ...office, bench, credentials, resume: () => office.desk.setUpKey(bench.key, request) };
}

describe.for(['4.3.7', '5.7.4'])('on %s', (firmware) => {
  it('replaces no key that was put into a slot meanwhile', async () => {
    const { bench, credentials, resume } = await stoppedAfter(WRITE_CCC, firmware);
    await importInto(bench, newIdentity().bundle, credentials);
    await generateIn(bench, { ...credentials, slot: '9c', algorithm: 'ECCP384' });
    const { keys, objects } = bench.state;
    expect((await resume()).outputs).toEqual([]);
    expect(bench.state).toMatchObject({ keys, objects: { '5fc105': objects['5fc105'] } });
  });

  it('finishes a slot with the key that it had generated', async () => {
    const { bench, resume } = await stoppedAfter(GENERATE_9C, firmware);
    const { keys } = bench.state;
    expect((await resume()).outputs.map(({ pem }) => pem.split('\n')[0])).toEqual([
      '-----BEGIN CERTIFICATE-----',
      '-----BEGIN CERTIFICATE REQUEST-----',
    ]);
    expect(bench.state.keys).toMatchObject(keys);
  });

  it('tries a PUK that has been changed meanwhile only once, and keeps the record true', async () => {
    const { bench, desk, resume, reveal } = await stoppedAfter(WRITE_CCC, firmware);
    await changePuk(bench.bind({ keeper: desk.keeper }), { puk: pukOf(bench), newPuk: PUK });
    const codes = [await codeOf(resume()), await codeOf(resume()), await codeOf(resume())];
    expect([bench.state.puk.triesLeft, await reveal()]).toEqual([2, [PUK]]);
    expect(codes).toEqual(Array(3).fill('not-factory'));
  });
});

it('keeps the unconfirmed management key when it gives up over a changed PUK', async () => {
  const { bench, desk, resume } = await stoppedAfter(/^00ffff/, '5.7.4');
  await changePuk(bench.key, { puk: pukOf(bench), newPuk: PUK });
  expect(await codeOf(resume())).toBe('not-factory');
  expect(await desk.managementKeyFor(bench.key)).toBe(bench.state.managementKey.value);
});

it('does not spend the last try of the PUK', async () => {
  const { bench, resume } = await stoppedAfter(WRITE_CCC, '5.7.4');
  bench.edit((state) => (state.puk.triesLeft = 1));
  expect([await codeOf(resume()), bench.writes]).toEqual(['not-factory', []]);
});

it('leaves a key that was put to use out of a batch', async () => {
  const { bench, credentials, desk } = await stoppedAfter(WRITE_CCC, '5.7.4');
  await importInto(bench, newIdentity().bundle, { ...credentials, slot: '9d' });
  await desk.startBatch({ olderKeys: false, newPin: NEW_PIN });
  await present(desk, bench);
  expect([(await desk.helpdeskStatus()).batch.keys[0].state, pinOf(bench)]).toEqual(['skipped', PIN]);
});

it('replaces a disclosed PUK although a setup that can no longer resume left its journal', async () => {
  const { bench, credentials, desk, reveal } = await stoppedAfter(WRITE_CCC, '5.7.4');
  const isUnfinished = () => desk.isSetupUnfinished(bench.key, { serial: bench.softKey.options.serial });
  expect(await isUnfinished()).toBe(true);
  await agreeing((consents) => generateObject(bench.key, { ...credentials, object: 'chuid', consents }));
  expect(await isUnfinished()).toBe(false);
  const [told] = await reveal();
  await present(desk, bench);
  expect(pukOf(bench)).not.toBe(told);
});

it('never says that nothing was changed once the key has its new secrets', async () => {
  const [{ desk }, bench] = [await openOffice(), new Bench()];
  const cancelledMidway: Key = {
    use: (operation) =>
      pinOf(bench) === PIN ? Promise.reject(new PivDeskError('cancelled')) : bench.key.use(operation),
  };
  const problem = await problemOf(desk.setUpKey(cancelledMidway, { newPin: PIN }));
  expect(problem.code).toBe('setup-interrupted');
});
