export {
  JsonAlias,
  JsonFormat,
  JsonIgnore,
  JsonInclude,
  JsonNaming,
  JsonProperty,
  JsonPropertyOrder,
} from '../../messages/json-annotations.js'
