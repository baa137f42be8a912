import { gets, withDifferences } from '../../harness/requests.js'

export default withDifferences(
  {
    segments: gets(
      '/',
      'api/v1/pets',
      'api/2.0/pets',
      'api/v3/pets',
      'api/x/pets',
      'api/v1;a=2/pets',
      'api/v%31/pets',
      'short',
    ),
  },
  [[/;a=2|%31/, 200, 'The version is read from the normalised path']],
)
