<?xml version='1.0' encoding='UTF-8'?>
<!-- Synthetic data: the timetable's routes and orders, driven flat out with delays. -->
<rTTP>
  <rTTPTrainView>
    <rTTPForSingleTrain trainId="Ore9001">
      <tDSectionOccupation tDSectionID="S002" trainID="Ore9001" occupationStart="2026-01-12 07:00:00.0 MEZ" occupationEnd="2026-01-12 07:01:02.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="Ore9001" occupationStart="2026-01-12 07:00:13.0 MEZ" occupationEnd="2026-01-12 07:01:26.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="Ore9001" occupationStart="2026-01-12 07:00:57.0 MEZ" occupationEnd="2026-01-12 07:04:20.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="Ore9001" occupationStart="2026-01-12 07:03:54.0 MEZ" occupationEnd="2026-01-12 07:07:13.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="Ore9001" occupationStart="2026-01-12 07:06:48.0 MEZ" occupationEnd="2026-01-12 07:10:07.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="Ore9001" occupationStart="2026-01-12 07:09:41.0 MEZ" occupationEnd="2026-01-12 07:10:29.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="Ore9001" occupationStart="2026-01-12 07:10:03.0 MEZ" occupationEnd="2026-01-12 07:11:28.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="Ore9001" occupationStart="2026-01-12 07:11:02.0 MEZ" occupationEnd="2026-01-12 07:11:49.0 MEZ" trainSequenceID="7" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="Ore9001" occupationStart="2026-01-12 07:11:23.0 MEZ" occupationEnd="2026-01-12 07:14:26.0 MEZ" trainSequenceID="8" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="Ore9001" occupationStart="2026-01-12 07:14:00.0 MEZ" occupationEnd="2026-01-12 07:17:03.0 MEZ" trainSequenceID="9" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="Ore9001" occupationStart="2026-01-12 07:16:37.0 MEZ" occupationEnd="2026-01-12 07:19:40.0 MEZ" trainSequenceID="10" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="Ore9001" occupationStart="2026-01-12 07:19:14.0 MEZ" occupationEnd="2026-01-12 07:20:02.0 MEZ" trainSequenceID="11" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="Ore9001" occupationStart="2026-01-12 07:19:36.0 MEZ" occupationEnd="2026-01-12 07:21:01.0 MEZ" trainSequenceID="12" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="Ore9001" occupationStart="2026-01-12 07:20:35.0 MEZ" occupationEnd="2026-01-12 07:21:22.0 MEZ" trainSequenceID="13" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="Ore9001" occupationStart="2026-01-12 07:20:56.0 MEZ" occupationEnd="2026-01-12 07:23:50.0 MEZ" trainSequenceID="14" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="Ore9001" occupationStart="2026-01-12 07:23:24.0 MEZ" occupationEnd="2026-01-12 07:26:17.0 MEZ" trainSequenceID="15" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="Ore9001" occupationStart="2026-01-12 07:25:51.0 MEZ" occupationEnd="2026-01-12 07:28:44.0 MEZ" trainSequenceID="16" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="Ore9001" occupationStart="2026-01-12 07:28:19.0 MEZ" occupationEnd="2026-01-12 07:29:06.0 MEZ" trainSequenceID="17" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="Ore9001" occupationStart="2026-01-12 07:28:40.0 MEZ" occupationEnd="2026-01-12 07:30:05.0 MEZ" trainSequenceID="18" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="Ore9001" occupationStart="2026-01-12 07:29:39.0 MEZ" occupationEnd="2026-01-12 07:30:26.0 MEZ" trainSequenceID="19" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="Ore9001" occupationStart="2026-01-12 07:30:01.0 MEZ" occupationEnd="2026-01-12 07:33:00.0 MEZ" trainSequenceID="20" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="Ore9001" occupationStart="2026-01-12 07:32:35.0 MEZ" occupationEnd="2026-01-12 07:35:34.0 MEZ" trainSequenceID="21" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="Ore9001" occupationStart="2026-01-12 07:35:09.0 MEZ" occupationEnd="2026-01-12 07:38:08.0 MEZ" trainSequenceID="22" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="Ore9001" occupationStart="2026-01-12 07:37:43.0 MEZ" occupationEnd="2026-01-12 07:38:30.0 MEZ" trainSequenceID="23" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="Ore9001" occupationStart="2026-01-12 07:38:04.0 MEZ" occupationEnd="2026-01-12 07:39:29.0 MEZ" trainSequenceID="24" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="Ore9001" occupationStart="2026-01-12 07:39:03.0 MEZ" occupationEnd="2026-01-12 07:39:50.0 MEZ" trainSequenceID="25" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="Ore9001" occupationStart="2026-01-12 07:39:25.0 MEZ" occupationEnd="2026-01-12 07:42:40.0 MEZ" trainSequenceID="26" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="Ore9001" occupationStart="2026-01-12 07:42:14.0 MEZ" occupationEnd="2026-01-12 07:45:30.0 MEZ" trainSequenceID="27" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S030" trainID="Ore9001" occupationStart="2026-01-12 07:45:04.0 MEZ" occupationEnd="2026-01-12 07:48:20.0 MEZ" trainSequenceID="28" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S031" trainID="Ore9001" occupationStart="2026-01-12 07:47:54.0 MEZ" occupationEnd="2026-01-12 07:48:41.0 MEZ" trainSequenceID="29" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S032" trainID="Ore9001" occupationStart="2026-01-12 07:48:16.0 MEZ" occupationEnd="2026-01-12 07:49:46.0 MEZ" trainSequenceID="30" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="Empty9002">
      <tDSectionOccupation tDSectionID="S032" trainID="Empty9002" occupationStart="2026-01-12 07:06:50.0 MEZ" occupationEnd="2026-01-12 07:08:06.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S031" trainID="Empty9002" occupationStart="2026-01-12 07:07:01.0 MEZ" occupationEnd="2026-01-12 07:08:27.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S030" trainID="Empty9002" occupationStart="2026-01-12 07:07:41.0 MEZ" occupationEnd="2026-01-12 07:11:17.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="Empty9002" occupationStart="2026-01-12 07:10:32.0 MEZ" occupationEnd="2026-01-12 07:14:07.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="Empty9002" occupationStart="2026-01-12 07:13:22.0 MEZ" occupationEnd="2026-01-12 07:16:57.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="Empty9002" occupationStart="2026-01-12 07:16:12.0 MEZ" occupationEnd="2026-01-12 07:17:18.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="Empty9002" occupationStart="2026-01-12 07:16:33.0 MEZ" occupationEnd="2026-01-12 07:18:17.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="Empty9002" occupationStart="2026-01-12 07:17:32.0 MEZ" occupationEnd="2026-01-12 07:18:39.0 MEZ" trainSequenceID="7" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="Empty9002" occupationStart="2026-01-12 07:17:54.0 MEZ" occupationEnd="2026-01-12 07:21:13.0 MEZ" trainSequenceID="8" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="Empty9002" occupationStart="2026-01-12 07:20:28.0 MEZ" occupationEnd="2026-01-12 07:23:42.0 MEZ" trainSequenceID="9" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="Empty9002" occupationStart="2026-01-12 07:22:57.0 MEZ" occupationEnd="2026-01-12 07:26:32.0 MEZ" trainSequenceID="10" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="Empty9002" occupationStart="2026-01-12 07:25:31.0 MEZ" occupationEnd="2026-01-12 07:27:04.0 MEZ" trainSequenceID="11" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="main_Loop3" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="Empty9002" occupationStart="2026-01-12 07:25:57.0 MEZ" occupationEnd="2026-01-12 07:30:47.0 MEZ" trainSequenceID="12" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main_Loop3" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="Empty9002" occupationStart="2026-01-12 07:29:21.0 MEZ" occupationEnd="2026-01-12 07:31:15.0 MEZ" trainSequenceID="13" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main_Loop3" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="Empty9002" occupationStart="2026-01-12 07:30:12.0 MEZ" occupationEnd="2026-01-12 07:33:43.0 MEZ" trainSequenceID="14" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="Empty9002" occupationStart="2026-01-12 07:32:58.0 MEZ" occupationEnd="2026-01-12 07:36:10.0 MEZ" trainSequenceID="15" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="Empty9002" occupationStart="2026-01-12 07:35:25.0 MEZ" occupationEnd="2026-01-12 07:38:38.0 MEZ" trainSequenceID="16" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="Empty9002" occupationStart="2026-01-12 07:37:53.0 MEZ" occupationEnd="2026-01-12 07:38:59.0 MEZ" trainSequenceID="17" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="Empty9002" occupationStart="2026-01-12 07:38:14.0 MEZ" occupationEnd="2026-01-12 07:39:58.0 MEZ" trainSequenceID="18" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="Empty9002" occupationStart="2026-01-12 07:39:13.0 MEZ" occupationEnd="2026-01-12 07:40:20.0 MEZ" trainSequenceID="19" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="Empty9002" occupationStart="2026-01-12 07:39:35.0 MEZ" occupationEnd="2026-01-12 07:42:57.0 MEZ" trainSequenceID="20" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="Empty9002" occupationStart="2026-01-12 07:42:12.0 MEZ" occupationEnd="2026-01-12 07:45:34.0 MEZ" trainSequenceID="21" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="Empty9002" occupationStart="2026-01-12 07:44:49.0 MEZ" occupationEnd="2026-01-12 07:48:11.0 MEZ" trainSequenceID="22" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="Empty9002" occupationStart="2026-01-12 07:47:26.0 MEZ" occupationEnd="2026-01-12 07:48:32.0 MEZ" trainSequenceID="23" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="Empty9002" occupationStart="2026-01-12 07:47:47.0 MEZ" occupationEnd="2026-01-12 07:49:31.0 MEZ" trainSequenceID="24" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="Empty9002" occupationStart="2026-01-12 07:48:46.0 MEZ" occupationEnd="2026-01-12 07:49:53.0 MEZ" trainSequenceID="25" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="Empty9002" occupationStart="2026-01-12 07:49:08.0 MEZ" occupationEnd="2026-01-12 07:52:46.0 MEZ" trainSequenceID="26" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="Empty9002" occupationStart="2026-01-12 07:52:01.0 MEZ" occupationEnd="2026-01-12 07:55:40.0 MEZ" trainSequenceID="27" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="Empty9002" occupationStart="2026-01-12 07:54:55.0 MEZ" occupationEnd="2026-01-12 07:58:34.0 MEZ" trainSequenceID="28" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="Empty9002" occupationStart="2026-01-12 07:57:49.0 MEZ" occupationEnd="2026-01-12 07:58:57.0 MEZ" trainSequenceID="29" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S002" trainID="Empty9002" occupationStart="2026-01-12 07:58:11.0 MEZ" occupationEnd="2026-01-12 07:59:32.0 MEZ" trainSequenceID="30" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="Empty9003">
      <tDSectionOccupation tDSectionID="S032" trainID="Empty9003" occupationStart="2026-01-12 07:11:00.0 MEZ" occupationEnd="2026-01-12 07:12:47.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S031" trainID="Empty9003" occupationStart="2026-01-12 07:11:32.0 MEZ" occupationEnd="2026-01-12 07:13:09.0 MEZ" trainSequenceID="1" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S030" trainID="Empty9003" occupationStart="2026-01-12 07:12:22.0 MEZ" occupationEnd="2026-01-12 07:15:58.0 MEZ" trainSequenceID="2" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="Empty9003" occupationStart="2026-01-12 07:15:13.0 MEZ" occupationEnd="2026-01-12 07:18:48.0 MEZ" trainSequenceID="3" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="Empty9003" occupationStart="2026-01-12 07:18:03.0 MEZ" occupationEnd="2026-01-12 07:21:54.0 MEZ" trainSequenceID="4" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="Empty9003" occupationStart="2026-01-12 07:20:53.0 MEZ" occupationEnd="2026-01-12 07:22:27.0 MEZ" trainSequenceID="5" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="main_Loop4" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="Empty9003" occupationStart="2026-01-12 07:21:19.0 MEZ" occupationEnd="2026-01-12 07:40:10.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main_Loop4" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="Empty9003" occupationStart="2026-01-12 07:38:45.0 MEZ" occupationEnd="2026-01-12 07:40:37.0 MEZ" trainSequenceID="7" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main_Loop4" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="Empty9003" occupationStart="2026-01-12 07:39:35.0 MEZ" occupationEnd="2026-01-12 07:43:11.0 MEZ" trainSequenceID="8" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="Empty9003" occupationStart="2026-01-12 07:42:26.0 MEZ" occupationEnd="2026-01-12 07:45:40.0 MEZ" trainSequenceID="9" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="Empty9003" occupationStart="2026-01-12 07:44:55.0 MEZ" occupationEnd="2026-01-12 07:48:14.0 MEZ" trainSequenceID="10" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="Empty9003" occupationStart="2026-01-12 07:47:29.0 MEZ" occupationEnd="2026-01-12 07:48:35.0 MEZ" trainSequenceID="11" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="Empty9003" occupationStart="2026-01-12 07:47:50.0 MEZ" occupationEnd="2026-01-12 07:49:34.0 MEZ" trainSequenceID="12" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="Empty9003" occupationStart="2026-01-12 07:48:49.0 MEZ" occupationEnd="2026-01-12 07:49:56.0 MEZ" trainSequenceID="13" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="Empty9003" occupationStart="2026-01-12 07:49:11.0 MEZ" occupationEnd="2026-01-12 07:52:23.0 MEZ" trainSequenceID="14" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="Empty9003" occupationStart="2026-01-12 07:51:38.0 MEZ" occupationEnd="2026-01-12 07:54:51.0 MEZ" trainSequenceID="15" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="Empty9003" occupationStart="2026-01-12 07:54:06.0 MEZ" occupationEnd="2026-01-12 07:57:18.0 MEZ" trainSequenceID="16" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="Empty9003" occupationStart="2026-01-12 07:56:33.0 MEZ" occupationEnd="2026-01-12 07:57:40.0 MEZ" trainSequenceID="17" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="Empty9003" occupationStart="2026-01-12 07:56:55.0 MEZ" occupationEnd="2026-01-12 07:58:38.0 MEZ" trainSequenceID="18" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="Empty9003" occupationStart="2026-01-12 07:57:53.0 MEZ" occupationEnd="2026-01-12 07:59:00.0 MEZ" trainSequenceID="19" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="Empty9003" occupationStart="2026-01-12 07:58:15.0 MEZ" occupationEnd="2026-01-12 08:01:37.0 MEZ" trainSequenceID="20" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="Empty9003" occupationStart="2026-01-12 08:00:52.0 MEZ" occupationEnd="2026-01-12 08:04:14.0 MEZ" trainSequenceID="21" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="Empty9003" occupationStart="2026-01-12 08:03:29.0 MEZ" occupationEnd="2026-01-12 08:06:51.0 MEZ" trainSequenceID="22" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="Empty9003" occupationStart="2026-01-12 08:06:06.0 MEZ" occupationEnd="2026-01-12 08:07:13.0 MEZ" trainSequenceID="23" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="Empty9003" occupationStart="2026-01-12 08:06:28.0 MEZ" occupationEnd="2026-01-12 08:08:11.0 MEZ" trainSequenceID="24" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="Empty9003" occupationStart="2026-01-12 08:07:26.0 MEZ" occupationEnd="2026-01-12 08:08:33.0 MEZ" trainSequenceID="25" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="Empty9003" occupationStart="2026-01-12 08:07:48.0 MEZ" occupationEnd="2026-01-12 08:11:27.0 MEZ" trainSequenceID="26" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="Empty9003" occupationStart="2026-01-12 08:10:42.0 MEZ" occupationEnd="2026-01-12 08:14:21.0 MEZ" trainSequenceID="27" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="Empty9003" occupationStart="2026-01-12 08:13:36.0 MEZ" occupationEnd="2026-01-12 08:17:14.0 MEZ" trainSequenceID="28" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="Empty9003" occupationStart="2026-01-12 08:16:29.0 MEZ" occupationEnd="2026-01-12 08:17:38.0 MEZ" trainSequenceID="29" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S002" trainID="Empty9003" occupationStart="2026-01-12 08:16:51.0 MEZ" occupationEnd="2026-01-12 08:18:12.0 MEZ" trainSequenceID="30" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
  </rTTPTrainView>
  <rTTPInfrastructureView>
    <rTTPForSingleTDSection tDSectionId="S002">
      <tDSectionOccupation tDSectionID="S002" trainID="Ore9001" occupationStart="2026-01-12 07:00:00.0 MEZ" occupationEnd="2026-01-12 07:01:02.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S002" trainID="Empty9002" occupationStart="2026-01-12 07:58:11.0 MEZ" occupationEnd="2026-01-12 07:59:32.0 MEZ" trainSequenceID="30" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S002" trainID="Empty9003" occupationStart="2026-01-12 08:16:51.0 MEZ" occupationEnd="2026-01-12 08:18:12.0 MEZ" trainSequenceID="30" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S003">
      <tDSectionOccupation tDSectionID="S003" trainID="Ore9001" occupationStart="2026-01-12 07:00:13.0 MEZ" occupationEnd="2026-01-12 07:01:26.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="Empty9002" occupationStart="2026-01-12 07:57:49.0 MEZ" occupationEnd="2026-01-12 07:58:57.0 MEZ" trainSequenceID="29" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="Empty9003" occupationStart="2026-01-12 08:16:29.0 MEZ" occupationEnd="2026-01-12 08:17:38.0 MEZ" trainSequenceID="29" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S004">
      <tDSectionOccupation tDSectionID="S004" trainID="Ore9001" occupationStart="2026-01-12 07:00:57.0 MEZ" occupationEnd="2026-01-12 07:04:20.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="Empty9002" occupationStart="2026-01-12 07:54:55.0 MEZ" occupationEnd="2026-01-12 07:58:34.0 MEZ" trainSequenceID="28" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="Empty9003" occupationStart="2026-01-12 08:13:36.0 MEZ" occupationEnd="2026-01-12 08:17:14.0 MEZ" trainSequenceID="28" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S005">
      <tDSectionOccupation tDSectionID="S005" trainID="Ore9001" occupationStart="2026-01-12 07:03:54.0 MEZ" occupationEnd="2026-01-12 07:07:13.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="Empty9002" occupationStart="2026-01-12 07:52:01.0 MEZ" occupationEnd="2026-01-12 07:55:40.0 MEZ" trainSequenceID="27" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="Empty9003" occupationStart="2026-01-12 08:10:42.0 MEZ" occupationEnd="2026-01-12 08:14:21.0 MEZ" trainSequenceID="27" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S006">
      <tDSectionOccupation tDSectionID="S006" trainID="Ore9001" occupationStart="2026-01-12 07:06:48.0 MEZ" occupationEnd="2026-01-12 07:10:07.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="Empty9002" occupationStart="2026-01-12 07:49:08.0 MEZ" occupationEnd="2026-01-12 07:52:46.0 MEZ" trainSequenceID="26" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="Empty9003" occupationStart="2026-01-12 08:07:48.0 MEZ" occupationEnd="2026-01-12 08:11:27.0 MEZ" trainSequenceID="26" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S007">
      <tDSectionOccupation tDSectionID="S007" trainID="Ore9001" occupationStart="2026-01-12 07:09:41.0 MEZ" occupationEnd="2026-01-12 07:10:29.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="Empty9002" occupationStart="2026-01-12 07:48:46.0 MEZ" occupationEnd="2026-01-12 07:49:53.0 MEZ" trainSequenceID="25" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="Empty9003" occupationStart="2026-01-12 08:07:26.0 MEZ" occupationEnd="2026-01-12 08:08:33.0 MEZ" trainSequenceID="25" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S008">
      <tDSectionOccupation tDSectionID="S008" trainID="Ore9001" occupationStart="2026-01-12 07:10:03.0 MEZ" occupationEnd="2026-01-12 07:11:28.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="Empty9002" occupationStart="2026-01-12 07:47:47.0 MEZ" occupationEnd="2026-01-12 07:49:31.0 MEZ" trainSequenceID="24" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="Empty9003" occupationStart="2026-01-12 08:06:28.0 MEZ" occupationEnd="2026-01-12 08:08:11.0 MEZ" trainSequenceID="24" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S009">
      <tDSectionOccupation tDSectionID="S009" trainID="Ore9001" occupationStart="2026-01-12 07:11:02.0 MEZ" occupationEnd="2026-01-12 07:11:49.0 MEZ" trainSequenceID="7" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="Empty9002" occupationStart="2026-01-12 07:47:26.0 MEZ" occupationEnd="2026-01-12 07:48:32.0 MEZ" trainSequenceID="23" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="Empty9003" occupationStart="2026-01-12 08:06:06.0 MEZ" occupationEnd="2026-01-12 08:07:13.0 MEZ" trainSequenceID="23" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S010">
      <tDSectionOccupation tDSectionID="S010" trainID="Ore9001" occupationStart="2026-01-12 07:11:23.0 MEZ" occupationEnd="2026-01-12 07:14:26.0 MEZ" trainSequenceID="8" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="Empty9002" occupationStart="2026-01-12 07:44:49.0 MEZ" occupationEnd="2026-01-12 07:48:11.0 MEZ" trainSequenceID="22" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="Empty9003" occupationStart="2026-01-12 08:03:29.0 MEZ" occupationEnd="2026-01-12 08:06:51.0 MEZ" trainSequenceID="22" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S011">
      <tDSectionOccupation tDSectionID="S011" trainID="Ore9001" occupationStart="2026-01-12 07:14:00.0 MEZ" occupationEnd="2026-01-12 07:17:03.0 MEZ" trainSequenceID="9" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="Empty9002" occupationStart="2026-01-12 07:42:12.0 MEZ" occupationEnd="2026-01-12 07:45:34.0 MEZ" trainSequenceID="21" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="Empty9003" occupationStart="2026-01-12 08:00:52.0 MEZ" occupationEnd="2026-01-12 08:04:14.0 MEZ" trainSequenceID="21" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S012">
      <tDSectionOccupation tDSectionID="S012" trainID="Ore9001" occupationStart="2026-01-12 07:16:37.0 MEZ" occupationEnd="2026-01-12 07:19:40.0 MEZ" trainSequenceID="10" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="Empty9002" occupationStart="2026-01-12 07:39:35.0 MEZ" occupationEnd="2026-01-12 07:42:57.0 MEZ" trainSequenceID="20" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="Empty9003" occupationStart="2026-01-12 07:58:15.0 MEZ" occupationEnd="2026-01-12 08:01:37.0 MEZ" trainSequenceID="20" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S013">
      <tDSectionOccupation tDSectionID="S013" trainID="Ore9001" occupationStart="2026-01-12 07:19:14.0 MEZ" occupationEnd="2026-01-12 07:20:02.0 MEZ" trainSequenceID="11" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="Empty9002" occupationStart="2026-01-12 07:39:13.0 MEZ" occupationEnd="2026-01-12 07:40:20.0 MEZ" trainSequenceID="19" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="Empty9003" occupationStart="2026-01-12 07:57:53.0 MEZ" occupationEnd="2026-01-12 07:59:00.0 MEZ" trainSequenceID="19" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S014">
      <tDSectionOccupation tDSectionID="S014" trainID="Ore9001" occupationStart="2026-01-12 07:19:36.0 MEZ" occupationEnd="2026-01-12 07:21:01.0 MEZ" trainSequenceID="12" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="Empty9002" occupationStart="2026-01-12 07:38:14.0 MEZ" occupationEnd="2026-01-12 07:39:58.0 MEZ" trainSequenceID="18" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="Empty9003" occupationStart="2026-01-12 07:56:55.0 MEZ" occupationEnd="2026-01-12 07:58:38.0 MEZ" trainSequenceID="18" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S015">
      <tDSectionOccupation tDSectionID="S015" trainID="Ore9001" occupationStart="2026-01-12 07:20:35.0 MEZ" occupationEnd="2026-01-12 07:21:22.0 MEZ" trainSequenceID="13" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="Empty9002" occupationStart="2026-01-12 07:37:53.0 MEZ" occupationEnd="2026-01-12 07:38:59.0 MEZ" trainSequenceID="17" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="Empty9003" occupationStart="2026-01-12 07:56:33.0 MEZ" occupationEnd="2026-01-12 07:57:40.0 MEZ" trainSequenceID="17" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S016">
      <tDSectionOccupation tDSectionID="S016" trainID="Ore9001" occupationStart="2026-01-12 07:20:56.0 MEZ" occupationEnd="2026-01-12 07:23:50.0 MEZ" trainSequenceID="14" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="Empty9002" occupationStart="2026-01-12 07:35:25.0 MEZ" occupationEnd="2026-01-12 07:38:38.0 MEZ" trainSequenceID="16" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="Empty9003" occupationStart="2026-01-12 07:54:06.0 MEZ" occupationEnd="2026-01-12 07:57:18.0 MEZ" trainSequenceID="16" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S017">
      <tDSectionOccupation tDSectionID="S017" trainID="Ore9001" occupationStart="2026-01-12 07:23:24.0 MEZ" occupationEnd="2026-01-12 07:26:17.0 MEZ" trainSequenceID="15" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="Empty9002" occupationStart="2026-01-12 07:32:58.0 MEZ" occupationEnd="2026-01-12 07:36:10.0 MEZ" trainSequenceID="15" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="Empty9003" occupationStart="2026-01-12 07:51:38.0 MEZ" occupationEnd="2026-01-12 07:54:51.0 MEZ" trainSequenceID="15" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S018">
      <tDSectionOccupation tDSectionID="S018" trainID="Ore9001" occupationStart="2026-01-12 07:25:51.0 MEZ" occupationEnd="2026-01-12 07:28:44.0 MEZ" trainSequenceID="16" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="Empty9002" occupationStart="2026-01-12 07:30:12.0 MEZ" occupationEnd="2026-01-12 07:33:43.0 MEZ" trainSequenceID="14" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="Empty9003" occupationStart="2026-01-12 07:49:11.0 MEZ" occupationEnd="2026-01-12 07:52:23.0 MEZ" trainSequenceID="14" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S019">
      <tDSectionOccupation tDSectionID="S019" trainID="Ore9001" occupationStart="2026-01-12 07:28:19.0 MEZ" occupationEnd="2026-01-12 07:29:06.0 MEZ" trainSequenceID="17" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="Empty9002" occupationStart="2026-01-12 07:29:21.0 MEZ" occupationEnd="2026-01-12 07:31:15.0 MEZ" trainSequenceID="13" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main_Loop3" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="Empty9003" occupationStart="2026-01-12 07:48:49.0 MEZ" occupationEnd="2026-01-12 07:49:56.0 MEZ" trainSequenceID="13" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S020">
      <tDSectionOccupation tDSectionID="S020" trainID="Ore9001" occupationStart="2026-01-12 07:28:40.0 MEZ" occupationEnd="2026-01-12 07:30:05.0 MEZ" trainSequenceID="18" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="Empty9003" occupationStart="2026-01-12 07:47:50.0 MEZ" occupationEnd="2026-01-12 07:49:34.0 MEZ" trainSequenceID="12" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S021">
      <tDSectionOccupation tDSectionID="S021" trainID="Empty9002" occupationStart="2026-01-12 07:25:31.0 MEZ" occupationEnd="2026-01-12 07:27:04.0 MEZ" trainSequenceID="11" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="main_Loop3" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="Ore9001" occupationStart="2026-01-12 07:29:39.0 MEZ" occupationEnd="2026-01-12 07:30:26.0 MEZ" trainSequenceID="19" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="Empty9003" occupationStart="2026-01-12 07:47:29.0 MEZ" occupationEnd="2026-01-12 07:48:35.0 MEZ" trainSequenceID="11" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S022">
      <tDSectionOccupation tDSectionID="S022" trainID="Empty9002" occupationStart="2026-01-12 07:22:57.0 MEZ" occupationEnd="2026-01-12 07:26:32.0 MEZ" trainSequenceID="10" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="Ore9001" occupationStart="2026-01-12 07:30:01.0 MEZ" occupationEnd="2026-01-12 07:33:00.0 MEZ" trainSequenceID="20" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="Empty9003" occupationStart="2026-01-12 07:44:55.0 MEZ" occupationEnd="2026-01-12 07:48:14.0 MEZ" trainSequenceID="10" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S023">
      <tDSectionOccupation tDSectionID="S023" trainID="Empty9002" occupationStart="2026-01-12 07:20:28.0 MEZ" occupationEnd="2026-01-12 07:23:42.0 MEZ" trainSequenceID="9" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="Ore9001" occupationStart="2026-01-12 07:32:35.0 MEZ" occupationEnd="2026-01-12 07:35:34.0 MEZ" trainSequenceID="21" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="Empty9003" occupationStart="2026-01-12 07:42:26.0 MEZ" occupationEnd="2026-01-12 07:45:40.0 MEZ" trainSequenceID="9" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S024">
      <tDSectionOccupation tDSectionID="S024" trainID="Empty9002" occupationStart="2026-01-12 07:17:54.0 MEZ" occupationEnd="2026-01-12 07:21:13.0 MEZ" trainSequenceID="8" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="Ore9001" occupationStart="2026-01-12 07:35:09.0 MEZ" occupationEnd="2026-01-12 07:38:08.0 MEZ" trainSequenceID="22" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="Empty9003" occupationStart="2026-01-12 07:39:35.0 MEZ" occupationEnd="2026-01-12 07:43:11.0 MEZ" trainSequenceID="8" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S025">
      <tDSectionOccupation tDSectionID="S025" trainID="Empty9002" occupationStart="2026-01-12 07:17:32.0 MEZ" occupationEnd="2026-01-12 07:18:39.0 MEZ" trainSequenceID="7" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="Ore9001" occupationStart="2026-01-12 07:37:43.0 MEZ" occupationEnd="2026-01-12 07:38:30.0 MEZ" trainSequenceID="23" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="Empty9003" occupationStart="2026-01-12 07:38:45.0 MEZ" occupationEnd="2026-01-12 07:40:37.0 MEZ" trainSequenceID="7" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main_Loop4" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S026">
      <tDSectionOccupation tDSectionID="S026" trainID="Empty9002" occupationStart="2026-01-12 07:16:33.0 MEZ" occupationEnd="2026-01-12 07:18:17.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="Ore9001" occupationStart="2026-01-12 07:38:04.0 MEZ" occupationEnd="2026-01-12 07:39:29.0 MEZ" trainSequenceID="24" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S027">
      <tDSectionOccupation tDSectionID="S027" trainID="Empty9002" occupationStart="2026-01-12 07:16:12.0 MEZ" occupationEnd="2026-01-12 07:17:18.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="Empty9003" occupationStart="2026-01-12 07:20:53.0 MEZ" occupationEnd="2026-01-12 07:22:27.0 MEZ" trainSequenceID="5" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="main_Loop4" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="Ore9001" occupationStart="2026-01-12 07:39:03.0 MEZ" occupationEnd="2026-01-12 07:39:50.0 MEZ" trainSequenceID="25" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S028">
      <tDSectionOccupation tDSectionID="S028" trainID="Empty9002" occupationStart="2026-01-12 07:13:22.0 MEZ" occupationEnd="2026-01-12 07:16:57.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="Empty9003" occupationStart="2026-01-12 07:18:03.0 MEZ" occupationEnd="2026-01-12 07:21:54.0 MEZ" trainSequenceID="4" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="Ore9001" occupationStart="2026-01-12 07:39:25.0 MEZ" occupationEnd="2026-01-12 07:42:40.0 MEZ" trainSequenceID="26" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S029">
      <tDSectionOccupation tDSectionID="S029" trainID="Empty9002" occupationStart="2026-01-12 07:10:32.0 MEZ" occupationEnd="2026-01-12 07:14:07.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="Empty9003" occupationStart="2026-01-12 07:15:13.0 MEZ" occupationEnd="2026-01-12 07:18:48.0 MEZ" trainSequenceID="3" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="Ore9001" occupationStart="2026-01-12 07:42:14.0 MEZ" occupationEnd="2026-01-12 07:45:30.0 MEZ" trainSequenceID="27" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S030">
      <tDSectionOccupation tDSectionID="S030" trainID="Empty9002" occupationStart="2026-01-12 07:07:41.0 MEZ" occupationEnd="2026-01-12 07:11:17.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S030" trainID="Empty9003" occupationStart="2026-01-12 07:12:22.0 MEZ" occupationEnd="2026-01-12 07:15:58.0 MEZ" trainSequenceID="2" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S030" trainID="Ore9001" occupationStart="2026-01-12 07:45:04.0 MEZ" occupationEnd="2026-01-12 07:48:20.0 MEZ" trainSequenceID="28" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S031">
      <tDSectionOccupation tDSectionID="S031" trainID="Empty9002" occupationStart="2026-01-12 07:07:01.0 MEZ" occupationEnd="2026-01-12 07:08:27.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S031" trainID="Empty9003" occupationStart="2026-01-12 07:11:32.0 MEZ" occupationEnd="2026-01-12 07:13:09.0 MEZ" trainSequenceID="1" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S031" trainID="Ore9001" occupationStart="2026-01-12 07:47:54.0 MEZ" occupationEnd="2026-01-12 07:48:41.0 MEZ" trainSequenceID="29" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S032">
      <tDSectionOccupation tDSectionID="S032" trainID="Empty9002" occupationStart="2026-01-12 07:06:50.0 MEZ" occupationEnd="2026-01-12 07:08:06.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S032" trainID="Empty9003" occupationStart="2026-01-12 07:11:00.0 MEZ" occupationEnd="2026-01-12 07:12:47.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S032" trainID="Ore9001" occupationStart="2026-01-12 07:48:16.0 MEZ" occupationEnd="2026-01-12 07:49:46.0 MEZ" trainSequenceID="30" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S037">
      <tDSectionOccupation tDSectionID="S037" trainID="Empty9002" occupationStart="2026-01-12 07:25:57.0 MEZ" occupationEnd="2026-01-12 07:30:47.0 MEZ" trainSequenceID="12" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main_Loop3" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S038">
      <tDSectionOccupation tDSectionID="S038" trainID="Empty9003" occupationStart="2026-01-12 07:21:19.0 MEZ" occupationEnd="2026-01-12 07:40:10.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="main_Loop4" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
  </rTTPInfrastructureView>
</rTTP>
