# Each key has an English text, then a Russian one. The Russian is model-made.
removal:
- a removal of {value} {unit}
- поглощение {value} {unit}
emission:
- an emission of {value} {unit}
- выброс {value} {unit}
same:
- the same, to the digits shown
- с точностью до приведённых знаков различий нет
sink_stronger:
- the sink is stronger by {size}
- поглощение больше на {size}
sink_weaker:
- the sink is weaker by {size}
- поглощение меньше на {size}
sink_turns:
- the sink turns into a source, a change of {size}
- поглощение сменяется выбросом, разница — {size}
source_stronger:
- the source is larger by {size}
- выброс больше на {size}
source_weaker:
- the source is smaller by {size}
- выброс меньше на {size}
source_turns:
- the source turns into a sink, a change of {size}
- выброс сменяется поглощением, разница — {size}
signs:
- A removal is negative. A percentage is the change in a figure's size, as in the CRT, so that of a weaker sink is
  negative. A figure that changes its sign has none (NA).
- 'Поглощение даётся со знаком минус. Процент показывает изменение величины по модулю, как в таблицах CRT: при ослаблении
  поглощения он отрицателен. При смене знака процент не приводится (NA).'
