import {useEffect, useState} from 'react'

export default function Counter() {
  const [count, setCount] = useState(0)
  useEffect(() => setCount(48), [])
  return (
    <section>
      <h2>Cloves</h2>
      <p>Planted: {count}</p>
    </section>
  )
}
