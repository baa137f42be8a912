const panel = document.querySelector('#feed')
const list = panel.querySelector('ol')
const clock = new Intl.DateTimeFormat(document.documentElement.lang, { timeStyle: 'short' })
let source

function show({ data }) {
  const { text, at } = JSON.parse(data)
  const time = document.createElement('time')
  time.textContent = clock.format(new Date(at))
  const item = document.createElement('li')
  item.append(text, time)
  list.prepend(item)
  list.children[6]?.remove()
}

// A browser allows only a few connections to one server, so a hidden tab gives its own up.
function followWhileVisible() {
  source?.close()
  if (document.hidden) return
  source = new EventSource('/feed')
  source.addEventListener('activity', show)
  source.addEventListener('error', () => panel.classList.remove('live'))
  source.addEventListener('open', () => {
    // Every connection starts with the recent events.
    list.replaceChildren()
    panel.classList.add('live')
  })
}

document.addEventListener('visibilitychange', followWhileVisible)
followWhileVisible()
