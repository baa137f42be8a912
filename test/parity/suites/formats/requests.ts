import { differs, get, gets, type Requests } from '../../harness/requests.js'

const values = (path: string, ...texts: string[]) => gets(`/${path}?v=`, ...texts.map(encodeURIComponent))

export default {
  converters: [...values('sku', 'ab', 'bad', 'none', ''), ...values('skus', 'a,bc')],
  dates: [
    ...values(
      'iso-day',
      '2024-01-05',
      '2024-01-05Z',
      '2024-01-05+02:00',
      '2024-02-30',
      '2024-1-5',
      '',
      ' 2024-01-05',
    ),
    ...values(
      'iso-time',
      '2024-01-05T10:00',
      '2024-01-05T10:00:01.5Z',
      '2024-01-05T10:00+01:00[Europe/Paris]',
      '2024-01-05',
    ),
    ...values('day', '05/01/2024', '5/1/2024', '30/02/2024', '2024-01-05', '05/01/24', '05/01/2024x'),
    ...values(
      'names',
      'Fri 5 January 24 1:05 PM',
      'Sat 5 January 24 1:05 PM',
      'Fri 5 january 24 1:05 pm',
      'Fri 5 January 24 12:05 AM',
      '20240105101112',
      '2024-01-05T10:00',
    ),
    ...values('date', '2024-01-05', '2024-1-5', '2024-02-30', 'x'),
    ...values(
      'moment',
      '2024-01-05T10:00:00.000Z',
      '2024-01-05T10:00:00.123+02:00',
      '2024-01-05T10:00:00Z',
      '2024-01-05',
    ),
  ],
  numbers: [
    ...values('number', '1,234.5', '-1234.567', '.5', '1,2,3.5', '1.5x', '+1.5', '1.5E-1', ''),
    ...values('percent', '12.5%', '-7%', '12'),
    ...values('money', '$1,234.56', '-$0.5', '1.5'),
    ...values('int', '1,234', '1.0', '3,000,000,000'),
    differs(get('/int?v=1.5'), 400, 'A fraction is refused, never cut off'),
  ],
} satisfies Requests
