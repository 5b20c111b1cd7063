import { Info, TriangleAlert, X } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { create } from "zustand";
import { dismissNotice, useNoticeStore, type Notice } from "../../session/noticeStore";
import { Button, IconButton } from "./Button";
import "./Notices.css";

const newsMs = 6000;
const newsWithActionMs = 30_000;

const useOpenDialogCount = create<number>(() => 0);

function NoticeCard({ notice }: { readonly notice: Required<Notice> }): ReactElement {
  const { key, text, tone, actions } = notice;
  const [isAttended, setIsAttended] = useState(false);
  const Icon = tone === "problem" ? TriangleAlert : Info;

  useEffect(() => {
    if (notice.tone === "problem" || isAttended) return;
    const stayMs = notice.actions.length > 0 ? newsWithActionMs : newsMs;
    const timer = setTimeout(() => dismissNotice(notice.key), stayMs);
    return () => clearTimeout(timer);
  }, [notice, isAttended]);

  return (
    <div
      className="notice"
      data-tone={tone}
      role={tone === "problem" ? "alert" : undefined}
      onPointerEnter={() => setIsAttended(true)}
      onPointerLeave={() => setIsAttended(false)}
      onFocus={() => setIsAttended(true)}
      onBlur={() => setIsAttended(false)}
    >
      <Icon size={16} aria-hidden />
      <div className="notice-content">
        <p>{text}</p>
        {actions.map(({ label, run }) => (
          <Button
            key={label}
            onClick={() => {
              dismissNotice(key);
              run();
            }}
          >
            {label}
          </Button>
        ))}
      </div>
      <IconButton label="Dismiss" icon={X} onClick={() => dismissNotice(key)} />
    </div>
  );
}

/** A dialog shuts out the page behind it, so while one is open the notices are shown in it. */
export function Notices({ place }: { readonly place: "page" | "dialog" }): ReactElement {
  const notices = useNoticeStore((state) => state.notices);
  const isHere = useOpenDialogCount((count) => place === "dialog" || count === 0);

  useEffect(() => {
    if (place === "page") return;
    useOpenDialogCount.setState((count) => count + 1);
    return () => useOpenDialogCount.setState((count) => count - 1);
  }, [place]);

  return (
    <div className={`notices notices-in-${place}`} aria-live="polite">
      {isHere && notices.map((notice) => <NoticeCard key={notice.key} notice={notice} />)}
    </div>
  );
}
