// What the development dependencies lack or have otherwise. Each entry is an ISO date or an inclusive range.

/** Days off in State Council notices. */
export const MORE_HOLIDAYS = [
  // Weekend days that the notices name.
  '2011-06-05',
  '2012-06-23',
  '2015-09-05',
  // 国办发明电〔2026〕10号, of 2026-11-05.
  '2027-01-01/2027-01-03',
  '2027-02-05/2027-02-13',
  '2027-04-03/2027-04-05',
  '2027-05-01/2027-05-05',
  '2027-06-09',
  '2027-09-15',
  '2027-10-01/2027-10-07',
];

/** Days that State Council notices declare to be worked. */
export const MORE_WORKDAYS = [
  // The Monday on which the extended Spring Festival of 2020 ended.
  '2020-02-03',
  // 国办发明电〔2026〕10号.
  '2027-01-31',
  '2027-02-14',
  '2027-05-08',
  '2027-09-26',
  '2027-10-09',
];

/** Weekend days beside a holiday that chinese-days counts in, but that the notices do not name. */
export const NOT_HOLIDAYS = ['2014-04-06', '2019-04-06/2019-04-07', '2019-06-08/2019-06-09', '2019-09-14/2019-09-15'];

/** Month starts where the Hong Kong Observatory differs from tyme4ts: this new moon is seconds from midnight. */
export const MONTH_STARTS: Record<string, string> = { '2057/9': '2057-09-28' };
