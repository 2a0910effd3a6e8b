import type { CalendarOptions } from 'fullcalendar';
import zhCn from 'fullcalendar/locales/zh-cn';

/** FullCalendar in Chinese. Its own locale leaves the labels for screen readers in English. */
export const CHINESE_MONTH: CalendarOptions = {
  locale: zhCn,
  prevHint: '上个月',
  nextHint: '下个月',
  todayHint: '回到本月',
  closeHint: '关闭',
  eventsHint: '日程',
  moreLinkHint: (count) => `显示另外 ${count} 个日程`,
};
