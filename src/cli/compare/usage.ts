export const usage = `Usage: spring-mapping compare --expected URL --actual URL [options] <requests>...
       spring-mapping compare --expected URL --record FILE [options] <requests>...
       spring-mapping compare --expected FILE --actual URL [options] <requests>...

Sends the same requests to two services, and shows each difference in status, headers and body.
<requests> are HAR, .http or JSON Lines files.

  --expected URL|FILE    the Java service, or a recording of it
  --actual URL|FILE      its port, or a recording of it
  --record FILE          save the answers of --expected

  --allow METHODS        send these too, such as POST,PUT, or all; otherwise only GET, HEAD and OPTIONS
  --from URL             take only the requests that the files aim at this URL
  --skip REGEX           leave out requests whose "METHOD /path" matches
  -H, --header 'N: V'    set a header on every request
  --var NAME=VALUE       set a {{variable}} of a .http file
  --env NAME             take variables from http-client.env.json and http-client.private.env.json
  --encoding NAME        of request files that are neither UTF-8 nor UTF-16, such as windows-1252
  --timeout MS           for one answer (30000)

  --ignore FIELD         a JSON field: a name at any depth, or a path such as '$.pets[*].id'
  --ignore-header NAME   a response header
  --ignore-text REGEX    text in headers and bodies
  --secret NAME          also treat this header, parameter or field as a credential
  --reveal NAME          this one is no credential: show it and compare its value

Exit code: 0 no difference, 1 a difference, 2 the comparison could not be completed.`
