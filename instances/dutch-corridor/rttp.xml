<?xml version='1.0' encoding='UTF-8'?>
<!-- Synthetic data: the timetable's routes and orders, driven flat out with delays. -->
<rTTP>
  <rTTPTrainView>
    <rTTPForSingleTrain trainId="IC101">
      <tDSectionOccupation tDSectionID="S002" trainID="IC101" occupationStart="2026-01-12 07:00:00.0 MEZ" occupationEnd="2026-01-12 07:00:29.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="IC101" occupationStart="2026-01-12 07:00:08.0 MEZ" occupationEnd="2026-01-12 07:00:51.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="IC101" occupationStart="2026-01-12 07:00:41.0 MEZ" occupationEnd="2026-01-12 07:01:41.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="IC101" occupationStart="2026-01-12 07:01:35.0 MEZ" occupationEnd="2026-01-12 07:02:23.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="IC101" occupationStart="2026-01-12 07:02:17.0 MEZ" occupationEnd="2026-01-12 07:03:04.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="IC101" occupationStart="2026-01-12 07:02:58.0 MEZ" occupationEnd="2026-01-12 07:03:45.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="IC101" occupationStart="2026-01-12 07:03:39.0 MEZ" occupationEnd="2026-01-12 07:03:58.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="IC101" occupationStart="2026-01-12 07:03:52.0 MEZ" occupationEnd="2026-01-12 07:04:14.0 MEZ" trainSequenceID="7" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="IC101" occupationStart="2026-01-12 07:04:08.0 MEZ" occupationEnd="2026-01-12 07:04:27.0 MEZ" trainSequenceID="8" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="IC101" occupationStart="2026-01-12 07:04:21.0 MEZ" occupationEnd="2026-01-12 07:05:04.0 MEZ" trainSequenceID="9" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="IC101" occupationStart="2026-01-12 07:04:58.0 MEZ" occupationEnd="2026-01-12 07:05:41.0 MEZ" trainSequenceID="10" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="IC101" occupationStart="2026-01-12 07:05:35.0 MEZ" occupationEnd="2026-01-12 07:06:19.0 MEZ" trainSequenceID="11" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="IC101" occupationStart="2026-01-12 07:06:13.0 MEZ" occupationEnd="2026-01-12 07:06:56.0 MEZ" trainSequenceID="12" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="IC101" occupationStart="2026-01-12 07:06:50.0 MEZ" occupationEnd="2026-01-12 07:07:09.0 MEZ" trainSequenceID="13" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="IC101" occupationStart="2026-01-12 07:07:03.0 MEZ" occupationEnd="2026-01-12 07:07:25.0 MEZ" trainSequenceID="14" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="IC101" occupationStart="2026-01-12 07:07:19.0 MEZ" occupationEnd="2026-01-12 07:07:37.0 MEZ" trainSequenceID="15" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="IC101" occupationStart="2026-01-12 07:07:31.0 MEZ" occupationEnd="2026-01-12 07:08:24.0 MEZ" trainSequenceID="16" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="IC101" occupationStart="2026-01-12 07:08:18.0 MEZ" occupationEnd="2026-01-12 07:09:10.0 MEZ" trainSequenceID="17" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="IC101" occupationStart="2026-01-12 07:09:04.0 MEZ" occupationEnd="2026-01-12 07:09:57.0 MEZ" trainSequenceID="18" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="IC101" occupationStart="2026-01-12 07:09:51.0 MEZ" occupationEnd="2026-01-12 07:10:09.0 MEZ" trainSequenceID="19" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="IC101" occupationStart="2026-01-12 07:10:04.0 MEZ" occupationEnd="2026-01-12 07:10:26.0 MEZ" trainSequenceID="20" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="IC101" occupationStart="2026-01-12 07:10:20.0 MEZ" occupationEnd="2026-01-12 07:10:38.0 MEZ" trainSequenceID="21" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="IC101" occupationStart="2026-01-12 07:10:32.0 MEZ" occupationEnd="2026-01-12 07:11:17.0 MEZ" trainSequenceID="22" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="IC101" occupationStart="2026-01-12 07:11:11.0 MEZ" occupationEnd="2026-01-12 07:11:56.0 MEZ" trainSequenceID="23" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="IC101" occupationStart="2026-01-12 07:11:50.0 MEZ" occupationEnd="2026-01-12 07:12:35.0 MEZ" trainSequenceID="24" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="IC101" occupationStart="2026-01-12 07:12:29.0 MEZ" occupationEnd="2026-01-12 07:13:22.0 MEZ" trainSequenceID="25" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="IC101" occupationStart="2026-01-12 07:13:13.0 MEZ" occupationEnd="2026-01-12 07:13:43.0 MEZ" trainSequenceID="26" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="IC101" occupationStart="2026-01-12 07:13:33.0 MEZ" occupationEnd="2026-01-12 07:14:15.0 MEZ" trainSequenceID="27" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="IC102">
      <tDSectionOccupation tDSectionID="S064" trainID="IC102" occupationStart="2026-01-12 07:00:30.0 MEZ" occupationEnd="2026-01-12 07:00:59.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="IC102" occupationStart="2026-01-12 07:00:38.0 MEZ" occupationEnd="2026-01-12 07:01:21.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="IC102" occupationStart="2026-01-12 07:01:11.0 MEZ" occupationEnd="2026-01-12 07:02:09.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="IC102" occupationStart="2026-01-12 07:02:03.0 MEZ" occupationEnd="2026-01-12 07:02:48.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="IC102" occupationStart="2026-01-12 07:02:42.0 MEZ" occupationEnd="2026-01-12 07:03:26.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="IC102" occupationStart="2026-01-12 07:03:20.0 MEZ" occupationEnd="2026-01-12 07:04:05.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="IC102" occupationStart="2026-01-12 07:03:59.0 MEZ" occupationEnd="2026-01-12 07:04:18.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="IC102" occupationStart="2026-01-12 07:04:12.0 MEZ" occupationEnd="2026-01-12 07:04:34.0 MEZ" trainSequenceID="7" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="IC102" occupationStart="2026-01-12 07:04:28.0 MEZ" occupationEnd="2026-01-12 07:04:47.0 MEZ" trainSequenceID="8" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="IC102" occupationStart="2026-01-12 07:04:41.0 MEZ" occupationEnd="2026-01-12 07:05:33.0 MEZ" trainSequenceID="9" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="IC102" occupationStart="2026-01-12 07:05:27.0 MEZ" occupationEnd="2026-01-12 07:06:20.0 MEZ" trainSequenceID="10" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="IC102" occupationStart="2026-01-12 07:06:14.0 MEZ" occupationEnd="2026-01-12 07:07:06.0 MEZ" trainSequenceID="11" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="IC102" occupationStart="2026-01-12 07:07:00.0 MEZ" occupationEnd="2026-01-12 07:07:19.0 MEZ" trainSequenceID="12" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="IC102" occupationStart="2026-01-12 07:07:13.0 MEZ" occupationEnd="2026-01-12 07:07:35.0 MEZ" trainSequenceID="13" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="IC102" occupationStart="2026-01-12 07:07:29.0 MEZ" occupationEnd="2026-01-12 07:07:48.0 MEZ" trainSequenceID="14" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="IC102" occupationStart="2026-01-12 07:07:42.0 MEZ" occupationEnd="2026-01-12 07:08:25.0 MEZ" trainSequenceID="15" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="IC102" occupationStart="2026-01-12 07:08:19.0 MEZ" occupationEnd="2026-01-12 07:09:02.0 MEZ" trainSequenceID="16" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="IC102" occupationStart="2026-01-12 07:08:56.0 MEZ" occupationEnd="2026-01-12 07:09:39.0 MEZ" trainSequenceID="17" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="IC102" occupationStart="2026-01-12 07:09:33.0 MEZ" occupationEnd="2026-01-12 07:10:17.0 MEZ" trainSequenceID="18" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="IC102" occupationStart="2026-01-12 07:10:11.0 MEZ" occupationEnd="2026-01-12 07:10:29.0 MEZ" trainSequenceID="19" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="IC102" occupationStart="2026-01-12 07:10:23.0 MEZ" occupationEnd="2026-01-12 07:10:45.0 MEZ" trainSequenceID="20" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="IC102" occupationStart="2026-01-12 07:10:39.0 MEZ" occupationEnd="2026-01-12 07:10:58.0 MEZ" trainSequenceID="21" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="IC102" occupationStart="2026-01-12 07:10:52.0 MEZ" occupationEnd="2026-01-12 07:11:40.0 MEZ" trainSequenceID="22" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="IC102" occupationStart="2026-01-12 07:11:34.0 MEZ" occupationEnd="2026-01-12 07:12:21.0 MEZ" trainSequenceID="23" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="IC102" occupationStart="2026-01-12 07:12:15.0 MEZ" occupationEnd="2026-01-12 07:13:02.0 MEZ" trainSequenceID="24" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="IC102" occupationStart="2026-01-12 07:12:56.0 MEZ" occupationEnd="2026-01-12 07:13:52.0 MEZ" trainSequenceID="25" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="IC102" occupationStart="2026-01-12 07:13:43.0 MEZ" occupationEnd="2026-01-12 07:14:13.0 MEZ" trainSequenceID="26" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="IC102" occupationStart="2026-01-12 07:14:03.0 MEZ" occupationEnd="2026-01-12 07:14:45.0 MEZ" trainSequenceID="27" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SO103">
      <tDSectionOccupation tDSectionID="S075" trainID="SO103" occupationStart="2026-01-12 07:05:30.0 MEZ" occupationEnd="2026-01-12 07:05:49.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S074" trainID="SO103" occupationStart="2026-01-12 07:05:36.0 MEZ" occupationEnd="2026-01-12 07:06:11.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S073" trainID="SO103" occupationStart="2026-01-12 07:06:05.0 MEZ" occupationEnd="2026-01-12 07:07:05.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S072" trainID="SO103" occupationStart="2026-01-12 07:07:00.0 MEZ" occupationEnd="2026-01-12 07:07:59.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S071" trainID="SO103" occupationStart="2026-01-12 07:07:54.0 MEZ" occupationEnd="2026-01-12 07:08:59.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO103" occupationStart="2026-01-12 07:08:51.0 MEZ" occupationEnd="2026-01-12 07:09:17.0 MEZ" trainSequenceID="5" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SO103" occupationStart="2026-01-12 07:09:09.0 MEZ" occupationEnd="2026-01-12 07:09:26.0 MEZ" trainSequenceID="6" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="SO103" occupationStart="2026-01-12 07:09:19.0 MEZ" occupationEnd="2026-01-12 07:11:19.0 MEZ" trainSequenceID="7" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="SO103" occupationStart="2026-01-12 07:11:06.0 MEZ" occupationEnd="2026-01-12 07:11:41.0 MEZ" trainSequenceID="8" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="SO103" occupationStart="2026-01-12 07:11:35.0 MEZ" occupationEnd="2026-01-12 07:12:23.0 MEZ" trainSequenceID="9" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="SO103" occupationStart="2026-01-12 07:12:19.0 MEZ" occupationEnd="2026-01-12 07:13:00.0 MEZ" trainSequenceID="10" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="SO103" occupationStart="2026-01-12 07:12:56.0 MEZ" occupationEnd="2026-01-12 07:13:37.0 MEZ" trainSequenceID="11" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="SO103" occupationStart="2026-01-12 07:13:34.0 MEZ" occupationEnd="2026-01-12 07:14:15.0 MEZ" trainSequenceID="12" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="SO103" occupationStart="2026-01-12 07:14:11.0 MEZ" occupationEnd="2026-01-12 07:14:29.0 MEZ" trainSequenceID="13" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="SO103" occupationStart="2026-01-12 07:14:24.0 MEZ" occupationEnd="2026-01-12 07:16:19.0 MEZ" trainSequenceID="14" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="SO103" occupationStart="2026-01-12 07:16:06.0 MEZ" occupationEnd="2026-01-12 07:16:41.0 MEZ" trainSequenceID="15" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="SO103" occupationStart="2026-01-12 07:16:35.0 MEZ" occupationEnd="2026-01-12 07:17:27.0 MEZ" trainSequenceID="16" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="SO103" occupationStart="2026-01-12 07:17:23.0 MEZ" occupationEnd="2026-01-12 07:18:09.0 MEZ" trainSequenceID="17" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="SO103" occupationStart="2026-01-12 07:18:05.0 MEZ" occupationEnd="2026-01-12 07:18:50.0 MEZ" trainSequenceID="18" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="SO103" occupationStart="2026-01-12 07:18:46.0 MEZ" occupationEnd="2026-01-12 07:19:38.0 MEZ" trainSequenceID="19" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="SO103" occupationStart="2026-01-12 07:19:32.0 MEZ" occupationEnd="2026-01-12 07:19:59.0 MEZ" trainSequenceID="20" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="SO103" occupationStart="2026-01-12 07:19:53.0 MEZ" occupationEnd="2026-01-12 07:20:32.0 MEZ" trainSequenceID="21" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SZ104">
      <tDSectionOccupation tDSectionID="S016" trainID="SZ104" occupationStart="2026-01-12 07:01:30.0 MEZ" occupationEnd="2026-01-12 07:01:49.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SZ104" occupationStart="2026-01-12 07:01:36.0 MEZ" occupationEnd="2026-01-12 07:02:11.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="SZ104" occupationStart="2026-01-12 07:02:05.0 MEZ" occupationEnd="2026-01-12 07:03:03.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="SZ104" occupationStart="2026-01-12 07:02:59.0 MEZ" occupationEnd="2026-01-12 07:03:49.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="SZ104" occupationStart="2026-01-12 07:03:45.0 MEZ" occupationEnd="2026-01-12 07:04:36.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="SZ104" occupationStart="2026-01-12 07:04:32.0 MEZ" occupationEnd="2026-01-12 07:04:50.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="SZ104" occupationStart="2026-01-12 07:04:45.0 MEZ" occupationEnd="2026-01-12 07:06:39.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="SZ104" occupationStart="2026-01-12 07:06:26.0 MEZ" occupationEnd="2026-01-12 07:07:01.0 MEZ" trainSequenceID="7" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="SZ104" occupationStart="2026-01-12 07:06:55.0 MEZ" occupationEnd="2026-01-12 07:07:45.0 MEZ" trainSequenceID="8" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="SZ104" occupationStart="2026-01-12 07:07:41.0 MEZ" occupationEnd="2026-01-12 07:08:24.0 MEZ" trainSequenceID="9" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="SZ104" occupationStart="2026-01-12 07:08:20.0 MEZ" occupationEnd="2026-01-12 07:09:03.0 MEZ" trainSequenceID="10" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="SZ104" occupationStart="2026-01-12 07:08:59.0 MEZ" occupationEnd="2026-01-12 07:09:48.0 MEZ" trainSequenceID="11" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="SZ104" occupationStart="2026-01-12 07:09:42.0 MEZ" occupationEnd="2026-01-12 07:10:09.0 MEZ" trainSequenceID="12" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="SZ104" occupationStart="2026-01-12 07:10:02.0 MEZ" occupationEnd="2026-01-12 07:10:42.0 MEZ" trainSequenceID="13" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SO105">
      <tDSectionOccupation tDSectionID="S002" trainID="SO105" occupationStart="2026-01-12 07:02:10.0 MEZ" occupationEnd="2026-01-12 07:02:29.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="SO105" occupationStart="2026-01-12 07:02:16.0 MEZ" occupationEnd="2026-01-12 07:02:52.0 MEZ" trainSequenceID="1" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="SO105" occupationStart="2026-01-12 07:02:45.0 MEZ" occupationEnd="2026-01-12 07:03:42.0 MEZ" trainSequenceID="2" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="SO105" occupationStart="2026-01-12 07:03:38.0 MEZ" occupationEnd="2026-01-12 07:04:23.0 MEZ" trainSequenceID="3" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="SO105" occupationStart="2026-01-12 07:04:19.0 MEZ" occupationEnd="2026-01-12 07:05:05.0 MEZ" trainSequenceID="4" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="SO105" occupationStart="2026-01-12 07:05:01.0 MEZ" occupationEnd="2026-01-12 07:05:46.0 MEZ" trainSequenceID="5" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="SO105" occupationStart="2026-01-12 07:05:42.0 MEZ" occupationEnd="2026-01-12 07:06:01.0 MEZ" trainSequenceID="6" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="SO105" occupationStart="2026-01-12 07:05:56.0 MEZ" occupationEnd="2026-01-12 07:07:59.0 MEZ" trainSequenceID="7" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="SO105" occupationStart="2026-01-12 07:07:46.0 MEZ" occupationEnd="2026-01-12 07:08:21.0 MEZ" trainSequenceID="8" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="SO105" occupationStart="2026-01-12 07:08:16.0 MEZ" occupationEnd="2026-01-12 07:09:04.0 MEZ" trainSequenceID="9" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="SO105" occupationStart="2026-01-12 07:09:00.0 MEZ" occupationEnd="2026-01-12 07:09:41.0 MEZ" trainSequenceID="10" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="SO105" occupationStart="2026-01-12 07:09:38.0 MEZ" occupationEnd="2026-01-12 07:10:19.0 MEZ" trainSequenceID="11" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="SO105" occupationStart="2026-01-12 07:10:15.0 MEZ" occupationEnd="2026-01-12 07:10:56.0 MEZ" trainSequenceID="12" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="SO105" occupationStart="2026-01-12 07:10:52.0 MEZ" occupationEnd="2026-01-12 07:11:10.0 MEZ" trainSequenceID="13" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="SO105" occupationStart="2026-01-12 07:11:05.0 MEZ" occupationEnd="2026-01-12 07:12:59.0 MEZ" trainSequenceID="14" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO105" occupationStart="2026-01-12 07:12:46.0 MEZ" occupationEnd="2026-01-12 07:13:26.0 MEZ" trainSequenceID="15" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S077" trainID="SO105" occupationStart="2026-01-12 07:13:18.0 MEZ" occupationEnd="2026-01-12 07:14:25.0 MEZ" trainSequenceID="16" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S078" trainID="SO105" occupationStart="2026-01-12 07:14:20.0 MEZ" occupationEnd="2026-01-12 07:15:19.0 MEZ" trainSequenceID="17" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S079" trainID="SO105" occupationStart="2026-01-12 07:15:14.0 MEZ" occupationEnd="2026-01-12 07:16:13.0 MEZ" trainSequenceID="18" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S080" trainID="SO105" occupationStart="2026-01-12 07:16:08.0 MEZ" occupationEnd="2026-01-12 07:16:30.0 MEZ" trainSequenceID="19" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S081" trainID="SO105" occupationStart="2026-01-12 07:16:25.0 MEZ" occupationEnd="2026-01-12 07:17:02.0 MEZ" trainSequenceID="20" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SZ106">
      <tDSectionOccupation tDSectionID="S064" trainID="SZ106" occupationStart="2026-01-12 07:02:40.0 MEZ" occupationEnd="2026-01-12 07:02:59.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="SZ106" occupationStart="2026-01-12 07:02:46.0 MEZ" occupationEnd="2026-01-12 07:03:22.0 MEZ" trainSequenceID="1" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="SZ106" occupationStart="2026-01-12 07:03:15.0 MEZ" occupationEnd="2026-01-12 07:04:09.0 MEZ" trainSequenceID="2" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="SZ106" occupationStart="2026-01-12 07:04:06.0 MEZ" occupationEnd="2026-01-12 07:04:48.0 MEZ" trainSequenceID="3" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="SZ106" occupationStart="2026-01-12 07:04:44.0 MEZ" occupationEnd="2026-01-12 07:05:27.0 MEZ" trainSequenceID="4" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="SZ106" occupationStart="2026-01-12 07:05:23.0 MEZ" occupationEnd="2026-01-12 07:06:06.0 MEZ" trainSequenceID="5" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="SZ106" occupationStart="2026-01-12 07:06:02.0 MEZ" occupationEnd="2026-01-12 07:06:20.0 MEZ" trainSequenceID="6" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="SZ106" occupationStart="2026-01-12 07:06:16.0 MEZ" occupationEnd="2026-01-12 07:08:19.0 MEZ" trainSequenceID="7" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="SZ106" occupationStart="2026-01-12 07:08:06.0 MEZ" occupationEnd="2026-01-12 07:08:41.0 MEZ" trainSequenceID="8" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="SZ106" occupationStart="2026-01-12 07:08:35.0 MEZ" occupationEnd="2026-01-12 07:09:33.0 MEZ" trainSequenceID="9" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="SZ106" occupationStart="2026-01-12 07:09:29.0 MEZ" occupationEnd="2026-01-12 07:10:19.0 MEZ" trainSequenceID="10" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="SZ106" occupationStart="2026-01-12 07:10:15.0 MEZ" occupationEnd="2026-01-12 07:11:07.0 MEZ" trainSequenceID="11" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SZ106" occupationStart="2026-01-12 07:11:02.0 MEZ" occupationEnd="2026-01-12 07:11:31.0 MEZ" trainSequenceID="12" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S068" trainID="SZ106" occupationStart="2026-01-12 07:11:23.0 MEZ" occupationEnd="2026-01-12 07:12:07.0 MEZ" trainSequenceID="13" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SH107">
      <tDSectionOccupation tDSectionID="S016" trainID="SH107" occupationStart="2026-01-12 07:05:40.0 MEZ" occupationEnd="2026-01-12 07:05:55.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SH107" occupationStart="2026-01-12 07:05:46.0 MEZ" occupationEnd="2026-01-12 07:06:23.0 MEZ" trainSequenceID="1" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S077" trainID="SH107" occupationStart="2026-01-12 07:06:18.0 MEZ" occupationEnd="2026-01-12 07:07:22.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S078" trainID="SH107" occupationStart="2026-01-12 07:07:19.0 MEZ" occupationEnd="2026-01-12 07:08:16.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S079" trainID="SH107" occupationStart="2026-01-12 07:08:13.0 MEZ" occupationEnd="2026-01-12 07:09:10.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S080" trainID="SH107" occupationStart="2026-01-12 07:09:07.0 MEZ" occupationEnd="2026-01-12 07:09:27.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S081" trainID="SH107" occupationStart="2026-01-12 07:09:24.0 MEZ" occupationEnd="2026-01-12 07:10:02.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="IC108">
      <tDSectionOccupation tDSectionID="S002" trainID="IC108" occupationStart="2026-01-12 07:07:30.0 MEZ" occupationEnd="2026-01-12 07:08:05.0 MEZ" trainSequenceID="0" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="IC108" occupationStart="2026-01-12 07:07:38.0 MEZ" occupationEnd="2026-01-12 07:08:26.0 MEZ" trainSequenceID="1" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="IC108" occupationStart="2026-01-12 07:08:11.0 MEZ" occupationEnd="2026-01-12 07:09:16.0 MEZ" trainSequenceID="2" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="IC108" occupationStart="2026-01-12 07:09:07.0 MEZ" occupationEnd="2026-01-12 07:09:57.0 MEZ" trainSequenceID="3" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="IC108" occupationStart="2026-01-12 07:09:48.0 MEZ" occupationEnd="2026-01-12 07:10:39.0 MEZ" trainSequenceID="4" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="IC108" occupationStart="2026-01-12 07:10:30.0 MEZ" occupationEnd="2026-01-12 07:11:20.0 MEZ" trainSequenceID="5" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="IC108" occupationStart="2026-01-12 07:11:11.0 MEZ" occupationEnd="2026-01-12 07:11:33.0 MEZ" trainSequenceID="6" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="IC108" occupationStart="2026-01-12 07:11:24.0 MEZ" occupationEnd="2026-01-12 07:11:49.0 MEZ" trainSequenceID="7" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="IC108" occupationStart="2026-01-12 07:11:40.0 MEZ" occupationEnd="2026-01-12 07:12:02.0 MEZ" trainSequenceID="8" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="IC108" occupationStart="2026-01-12 07:11:53.0 MEZ" occupationEnd="2026-01-12 07:12:39.0 MEZ" trainSequenceID="9" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="IC108" occupationStart="2026-01-12 07:12:30.0 MEZ" occupationEnd="2026-01-12 07:13:16.0 MEZ" trainSequenceID="10" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="IC108" occupationStart="2026-01-12 07:13:07.0 MEZ" occupationEnd="2026-01-12 07:13:54.0 MEZ" trainSequenceID="11" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="IC108" occupationStart="2026-01-12 07:13:45.0 MEZ" occupationEnd="2026-01-12 07:14:31.0 MEZ" trainSequenceID="12" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="IC108" occupationStart="2026-01-12 07:14:22.0 MEZ" occupationEnd="2026-01-12 07:14:43.0 MEZ" trainSequenceID="13" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="IC108" occupationStart="2026-01-12 07:14:35.0 MEZ" occupationEnd="2026-01-12 07:15:00.0 MEZ" trainSequenceID="14" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="IC108" occupationStart="2026-01-12 07:14:51.0 MEZ" occupationEnd="2026-01-12 07:15:12.0 MEZ" trainSequenceID="15" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="IC108" occupationStart="2026-01-12 07:15:03.0 MEZ" occupationEnd="2026-01-12 07:15:59.0 MEZ" trainSequenceID="16" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="IC108" occupationStart="2026-01-12 07:15:50.0 MEZ" occupationEnd="2026-01-12 07:16:45.0 MEZ" trainSequenceID="17" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="IC108" occupationStart="2026-01-12 07:16:36.0 MEZ" occupationEnd="2026-01-12 07:17:32.0 MEZ" trainSequenceID="18" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="IC108" occupationStart="2026-01-12 07:17:23.0 MEZ" occupationEnd="2026-01-12 07:17:44.0 MEZ" trainSequenceID="19" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="IC108" occupationStart="2026-01-12 07:17:35.0 MEZ" occupationEnd="2026-01-12 07:18:00.0 MEZ" trainSequenceID="20" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="IC108" occupationStart="2026-01-12 07:17:51.0 MEZ" occupationEnd="2026-01-12 07:18:13.0 MEZ" trainSequenceID="21" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="IC108" occupationStart="2026-01-12 07:18:04.0 MEZ" occupationEnd="2026-01-12 07:18:52.0 MEZ" trainSequenceID="22" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="IC108" occupationStart="2026-01-12 07:18:43.0 MEZ" occupationEnd="2026-01-12 07:19:31.0 MEZ" trainSequenceID="23" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="IC108" occupationStart="2026-01-12 07:19:22.0 MEZ" occupationEnd="2026-01-12 07:20:10.0 MEZ" trainSequenceID="24" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="IC108" occupationStart="2026-01-12 07:20:01.0 MEZ" occupationEnd="2026-01-12 07:20:59.0 MEZ" trainSequenceID="25" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="IC108" occupationStart="2026-01-12 07:20:44.0 MEZ" occupationEnd="2026-01-12 07:21:20.0 MEZ" trainSequenceID="26" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="IC108" occupationStart="2026-01-12 07:21:05.0 MEZ" occupationEnd="2026-01-12 07:21:47.0 MEZ" trainSequenceID="27" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="IC109">
      <tDSectionOccupation tDSectionID="S064" trainID="IC109" occupationStart="2026-01-12 07:08:40.0 MEZ" occupationEnd="2026-01-12 07:09:09.0 MEZ" trainSequenceID="0" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="IC109" occupationStart="2026-01-12 07:08:48.0 MEZ" occupationEnd="2026-01-12 07:09:31.0 MEZ" trainSequenceID="1" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="IC109" occupationStart="2026-01-12 07:09:21.0 MEZ" occupationEnd="2026-01-12 07:10:19.0 MEZ" trainSequenceID="2" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="IC109" occupationStart="2026-01-12 07:10:13.0 MEZ" occupationEnd="2026-01-12 07:10:58.0 MEZ" trainSequenceID="3" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="IC109" occupationStart="2026-01-12 07:10:52.0 MEZ" occupationEnd="2026-01-12 07:11:36.0 MEZ" trainSequenceID="4" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="IC109" occupationStart="2026-01-12 07:11:30.0 MEZ" occupationEnd="2026-01-12 07:12:15.0 MEZ" trainSequenceID="5" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="IC109" occupationStart="2026-01-12 07:12:09.0 MEZ" occupationEnd="2026-01-12 07:12:28.0 MEZ" trainSequenceID="6" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="IC109" occupationStart="2026-01-12 07:12:22.0 MEZ" occupationEnd="2026-01-12 07:12:44.0 MEZ" trainSequenceID="7" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="IC109" occupationStart="2026-01-12 07:12:38.0 MEZ" occupationEnd="2026-01-12 07:12:57.0 MEZ" trainSequenceID="8" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="IC109" occupationStart="2026-01-12 07:12:51.0 MEZ" occupationEnd="2026-01-12 07:13:43.0 MEZ" trainSequenceID="9" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="IC109" occupationStart="2026-01-12 07:13:37.0 MEZ" occupationEnd="2026-01-12 07:14:30.0 MEZ" trainSequenceID="10" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="IC109" occupationStart="2026-01-12 07:14:24.0 MEZ" occupationEnd="2026-01-12 07:15:16.0 MEZ" trainSequenceID="11" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="IC109" occupationStart="2026-01-12 07:15:10.0 MEZ" occupationEnd="2026-01-12 07:15:29.0 MEZ" trainSequenceID="12" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="IC109" occupationStart="2026-01-12 07:15:23.0 MEZ" occupationEnd="2026-01-12 07:15:45.0 MEZ" trainSequenceID="13" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="IC109" occupationStart="2026-01-12 07:15:39.0 MEZ" occupationEnd="2026-01-12 07:15:58.0 MEZ" trainSequenceID="14" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="IC109" occupationStart="2026-01-12 07:15:52.0 MEZ" occupationEnd="2026-01-12 07:16:35.0 MEZ" trainSequenceID="15" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="IC109" occupationStart="2026-01-12 07:16:29.0 MEZ" occupationEnd="2026-01-12 07:17:12.0 MEZ" trainSequenceID="16" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="IC109" occupationStart="2026-01-12 07:17:06.0 MEZ" occupationEnd="2026-01-12 07:17:49.0 MEZ" trainSequenceID="17" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="IC109" occupationStart="2026-01-12 07:17:43.0 MEZ" occupationEnd="2026-01-12 07:18:27.0 MEZ" trainSequenceID="18" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="IC109" occupationStart="2026-01-12 07:18:21.0 MEZ" occupationEnd="2026-01-12 07:18:39.0 MEZ" trainSequenceID="19" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="IC109" occupationStart="2026-01-12 07:18:33.0 MEZ" occupationEnd="2026-01-12 07:18:55.0 MEZ" trainSequenceID="20" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="IC109" occupationStart="2026-01-12 07:18:49.0 MEZ" occupationEnd="2026-01-12 07:19:08.0 MEZ" trainSequenceID="21" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="IC109" occupationStart="2026-01-12 07:19:02.0 MEZ" occupationEnd="2026-01-12 07:19:50.0 MEZ" trainSequenceID="22" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="IC109" occupationStart="2026-01-12 07:19:44.0 MEZ" occupationEnd="2026-01-12 07:20:31.0 MEZ" trainSequenceID="23" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="IC109" occupationStart="2026-01-12 07:20:25.0 MEZ" occupationEnd="2026-01-12 07:21:12.0 MEZ" trainSequenceID="24" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="IC109" occupationStart="2026-01-12 07:21:06.0 MEZ" occupationEnd="2026-01-12 07:22:02.0 MEZ" trainSequenceID="25" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="IC109" occupationStart="2026-01-12 07:21:53.0 MEZ" occupationEnd="2026-01-12 07:22:23.0 MEZ" trainSequenceID="26" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="IC109" occupationStart="2026-01-12 07:22:13.0 MEZ" occupationEnd="2026-01-12 07:22:55.0 MEZ" trainSequenceID="27" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SO110">
      <tDSectionOccupation tDSectionID="S075" trainID="SO110" occupationStart="2026-01-12 07:13:00.0 MEZ" occupationEnd="2026-01-12 07:13:19.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S074" trainID="SO110" occupationStart="2026-01-12 07:13:06.0 MEZ" occupationEnd="2026-01-12 07:13:41.0 MEZ" trainSequenceID="1" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S073" trainID="SO110" occupationStart="2026-01-12 07:13:35.0 MEZ" occupationEnd="2026-01-12 07:14:35.0 MEZ" trainSequenceID="2" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S072" trainID="SO110" occupationStart="2026-01-12 07:14:30.0 MEZ" occupationEnd="2026-01-12 07:15:29.0 MEZ" trainSequenceID="3" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S071" trainID="SO110" occupationStart="2026-01-12 07:15:24.0 MEZ" occupationEnd="2026-01-12 07:16:29.0 MEZ" trainSequenceID="4" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO110" occupationStart="2026-01-12 07:16:21.0 MEZ" occupationEnd="2026-01-12 07:16:47.0 MEZ" trainSequenceID="5" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SO110" occupationStart="2026-01-12 07:16:39.0 MEZ" occupationEnd="2026-01-12 07:16:56.0 MEZ" trainSequenceID="6" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="SO110" occupationStart="2026-01-12 07:16:49.0 MEZ" occupationEnd="2026-01-12 07:18:59.0 MEZ" trainSequenceID="7" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="SO110" occupationStart="2026-01-12 07:18:46.0 MEZ" occupationEnd="2026-01-12 07:19:21.0 MEZ" trainSequenceID="8" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="SO110" occupationStart="2026-01-12 07:19:15.0 MEZ" occupationEnd="2026-01-12 07:20:03.0 MEZ" trainSequenceID="9" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="SO110" occupationStart="2026-01-12 07:19:59.0 MEZ" occupationEnd="2026-01-12 07:20:40.0 MEZ" trainSequenceID="10" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="SO110" occupationStart="2026-01-12 07:20:36.0 MEZ" occupationEnd="2026-01-12 07:21:17.0 MEZ" trainSequenceID="11" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="SO110" occupationStart="2026-01-12 07:21:14.0 MEZ" occupationEnd="2026-01-12 07:21:55.0 MEZ" trainSequenceID="12" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="SO110" occupationStart="2026-01-12 07:21:51.0 MEZ" occupationEnd="2026-01-12 07:22:09.0 MEZ" trainSequenceID="13" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="SO110" occupationStart="2026-01-12 07:22:04.0 MEZ" occupationEnd="2026-01-12 07:23:59.0 MEZ" trainSequenceID="14" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="SO110" occupationStart="2026-01-12 07:23:46.0 MEZ" occupationEnd="2026-01-12 07:24:21.0 MEZ" trainSequenceID="15" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="SO110" occupationStart="2026-01-12 07:24:15.0 MEZ" occupationEnd="2026-01-12 07:25:07.0 MEZ" trainSequenceID="16" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="SO110" occupationStart="2026-01-12 07:25:03.0 MEZ" occupationEnd="2026-01-12 07:25:49.0 MEZ" trainSequenceID="17" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="SO110" occupationStart="2026-01-12 07:25:45.0 MEZ" occupationEnd="2026-01-12 07:26:30.0 MEZ" trainSequenceID="18" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="SO110" occupationStart="2026-01-12 07:26:26.0 MEZ" occupationEnd="2026-01-12 07:27:18.0 MEZ" trainSequenceID="19" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="SO110" occupationStart="2026-01-12 07:27:12.0 MEZ" occupationEnd="2026-01-12 07:27:39.0 MEZ" trainSequenceID="20" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="SO110" occupationStart="2026-01-12 07:27:33.0 MEZ" occupationEnd="2026-01-12 07:28:12.0 MEZ" trainSequenceID="21" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SZ111">
      <tDSectionOccupation tDSectionID="S033" trainID="SZ111" occupationStart="2026-01-12 07:10:00.0 MEZ" occupationEnd="2026-01-12 07:10:19.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SZ111" occupationStart="2026-01-12 07:10:06.0 MEZ" occupationEnd="2026-01-12 07:10:42.0 MEZ" trainSequenceID="1" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="SZ111" occupationStart="2026-01-12 07:10:36.0 MEZ" occupationEnd="2026-01-12 07:11:34.0 MEZ" trainSequenceID="2" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="SZ111" occupationStart="2026-01-12 07:11:30.0 MEZ" occupationEnd="2026-01-12 07:12:20.0 MEZ" trainSequenceID="3" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="SZ111" occupationStart="2026-01-12 07:12:16.0 MEZ" occupationEnd="2026-01-12 07:13:07.0 MEZ" trainSequenceID="4" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="SZ111" occupationStart="2026-01-12 07:13:03.0 MEZ" occupationEnd="2026-01-12 07:13:21.0 MEZ" trainSequenceID="5" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="SZ111" occupationStart="2026-01-12 07:13:16.0 MEZ" occupationEnd="2026-01-12 07:15:09.0 MEZ" trainSequenceID="6" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="SZ111" occupationStart="2026-01-12 07:14:56.0 MEZ" occupationEnd="2026-01-12 07:15:31.0 MEZ" trainSequenceID="7" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="SZ111" occupationStart="2026-01-12 07:15:25.0 MEZ" occupationEnd="2026-01-12 07:16:15.0 MEZ" trainSequenceID="8" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="SZ111" occupationStart="2026-01-12 07:16:11.0 MEZ" occupationEnd="2026-01-12 07:16:54.0 MEZ" trainSequenceID="9" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="SZ111" occupationStart="2026-01-12 07:16:50.0 MEZ" occupationEnd="2026-01-12 07:17:33.0 MEZ" trainSequenceID="10" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="SZ111" occupationStart="2026-01-12 07:17:29.0 MEZ" occupationEnd="2026-01-12 07:18:18.0 MEZ" trainSequenceID="11" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="SZ111" occupationStart="2026-01-12 07:18:12.0 MEZ" occupationEnd="2026-01-12 07:18:39.0 MEZ" trainSequenceID="12" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="SZ111" occupationStart="2026-01-12 07:18:32.0 MEZ" occupationEnd="2026-01-12 07:19:12.0 MEZ" trainSequenceID="13" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SO112">
      <tDSectionOccupation tDSectionID="S002" trainID="SO112" occupationStart="2026-01-12 07:09:50.0 MEZ" occupationEnd="2026-01-12 07:10:09.0 MEZ" trainSequenceID="0" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="SO112" occupationStart="2026-01-12 07:09:56.0 MEZ" occupationEnd="2026-01-12 07:10:32.0 MEZ" trainSequenceID="1" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="SO112" occupationStart="2026-01-12 07:10:25.0 MEZ" occupationEnd="2026-01-12 07:11:22.0 MEZ" trainSequenceID="2" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="SO112" occupationStart="2026-01-12 07:11:18.0 MEZ" occupationEnd="2026-01-12 07:12:03.0 MEZ" trainSequenceID="3" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="SO112" occupationStart="2026-01-12 07:11:59.0 MEZ" occupationEnd="2026-01-12 07:12:45.0 MEZ" trainSequenceID="4" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="SO112" occupationStart="2026-01-12 07:12:41.0 MEZ" occupationEnd="2026-01-12 07:13:26.0 MEZ" trainSequenceID="5" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="SO112" occupationStart="2026-01-12 07:13:22.0 MEZ" occupationEnd="2026-01-12 07:13:41.0 MEZ" trainSequenceID="6" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="SO112" occupationStart="2026-01-12 07:13:36.0 MEZ" occupationEnd="2026-01-12 07:15:29.0 MEZ" trainSequenceID="7" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="SO112" occupationStart="2026-01-12 07:15:16.0 MEZ" occupationEnd="2026-01-12 07:15:51.0 MEZ" trainSequenceID="8" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="SO112" occupationStart="2026-01-12 07:15:46.0 MEZ" occupationEnd="2026-01-12 07:16:34.0 MEZ" trainSequenceID="9" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="SO112" occupationStart="2026-01-12 07:16:30.0 MEZ" occupationEnd="2026-01-12 07:17:11.0 MEZ" trainSequenceID="10" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="SO112" occupationStart="2026-01-12 07:17:08.0 MEZ" occupationEnd="2026-01-12 07:17:49.0 MEZ" trainSequenceID="11" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="SO112" occupationStart="2026-01-12 07:17:45.0 MEZ" occupationEnd="2026-01-12 07:18:26.0 MEZ" trainSequenceID="12" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="SO112" occupationStart="2026-01-12 07:18:22.0 MEZ" occupationEnd="2026-01-12 07:18:40.0 MEZ" trainSequenceID="13" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="SO112" occupationStart="2026-01-12 07:18:35.0 MEZ" occupationEnd="2026-01-12 07:20:39.0 MEZ" trainSequenceID="14" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO112" occupationStart="2026-01-12 07:20:26.0 MEZ" occupationEnd="2026-01-12 07:21:06.0 MEZ" trainSequenceID="15" trackSequenceID="9">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S077" trainID="SO112" occupationStart="2026-01-12 07:20:58.0 MEZ" occupationEnd="2026-01-12 07:22:05.0 MEZ" trainSequenceID="16" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S078" trainID="SO112" occupationStart="2026-01-12 07:22:00.0 MEZ" occupationEnd="2026-01-12 07:22:59.0 MEZ" trainSequenceID="17" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S079" trainID="SO112" occupationStart="2026-01-12 07:22:54.0 MEZ" occupationEnd="2026-01-12 07:23:53.0 MEZ" trainSequenceID="18" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S080" trainID="SO112" occupationStart="2026-01-12 07:23:48.0 MEZ" occupationEnd="2026-01-12 07:24:10.0 MEZ" trainSequenceID="19" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S081" trainID="SO112" occupationStart="2026-01-12 07:24:05.0 MEZ" occupationEnd="2026-01-12 07:24:42.0 MEZ" trainSequenceID="20" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SZ113">
      <tDSectionOccupation tDSectionID="S064" trainID="SZ113" occupationStart="2026-01-12 07:10:10.0 MEZ" occupationEnd="2026-01-12 07:10:52.0 MEZ" trainSequenceID="0" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="SZ113" occupationStart="2026-01-12 07:10:34.0 MEZ" occupationEnd="2026-01-12 07:11:15.0 MEZ" trainSequenceID="1" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="SZ113" occupationStart="2026-01-12 07:11:09.0 MEZ" occupationEnd="2026-01-12 07:12:03.0 MEZ" trainSequenceID="2" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="SZ113" occupationStart="2026-01-12 07:11:59.0 MEZ" occupationEnd="2026-01-12 07:12:42.0 MEZ" trainSequenceID="3" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="SZ113" occupationStart="2026-01-12 07:12:38.0 MEZ" occupationEnd="2026-01-12 07:13:21.0 MEZ" trainSequenceID="4" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="SZ113" occupationStart="2026-01-12 07:13:17.0 MEZ" occupationEnd="2026-01-12 07:13:59.0 MEZ" trainSequenceID="5" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="SZ113" occupationStart="2026-01-12 07:13:56.0 MEZ" occupationEnd="2026-01-12 07:14:14.0 MEZ" trainSequenceID="6" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="SZ113" occupationStart="2026-01-12 07:14:09.0 MEZ" occupationEnd="2026-01-12 07:15:49.0 MEZ" trainSequenceID="7" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="SZ113" occupationStart="2026-01-12 07:15:36.0 MEZ" occupationEnd="2026-01-12 07:16:11.0 MEZ" trainSequenceID="8" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="SZ113" occupationStart="2026-01-12 07:16:05.0 MEZ" occupationEnd="2026-01-12 07:17:03.0 MEZ" trainSequenceID="9" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="SZ113" occupationStart="2026-01-12 07:16:59.0 MEZ" occupationEnd="2026-01-12 07:17:49.0 MEZ" trainSequenceID="10" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="SZ113" occupationStart="2026-01-12 07:17:45.0 MEZ" occupationEnd="2026-01-12 07:18:37.0 MEZ" trainSequenceID="11" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SZ113" occupationStart="2026-01-12 07:18:32.0 MEZ" occupationEnd="2026-01-12 07:19:01.0 MEZ" trainSequenceID="12" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S068" trainID="SZ113" occupationStart="2026-01-12 07:18:53.0 MEZ" occupationEnd="2026-01-12 07:19:37.0 MEZ" trainSequenceID="13" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="IC114">
      <tDSectionOccupation tDSectionID="S002" trainID="IC114" occupationStart="2026-01-12 07:15:00.0 MEZ" occupationEnd="2026-01-12 07:15:29.0 MEZ" trainSequenceID="0" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="IC114" occupationStart="2026-01-12 07:15:08.0 MEZ" occupationEnd="2026-01-12 07:15:51.0 MEZ" trainSequenceID="1" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="IC114" occupationStart="2026-01-12 07:15:41.0 MEZ" occupationEnd="2026-01-12 07:16:41.0 MEZ" trainSequenceID="2" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="IC114" occupationStart="2026-01-12 07:16:35.0 MEZ" occupationEnd="2026-01-12 07:17:23.0 MEZ" trainSequenceID="3" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="IC114" occupationStart="2026-01-12 07:17:17.0 MEZ" occupationEnd="2026-01-12 07:18:04.0 MEZ" trainSequenceID="4" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="IC114" occupationStart="2026-01-12 07:17:58.0 MEZ" occupationEnd="2026-01-12 07:18:45.0 MEZ" trainSequenceID="5" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="IC114" occupationStart="2026-01-12 07:18:39.0 MEZ" occupationEnd="2026-01-12 07:18:58.0 MEZ" trainSequenceID="6" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="IC114" occupationStart="2026-01-12 07:18:52.0 MEZ" occupationEnd="2026-01-12 07:19:14.0 MEZ" trainSequenceID="7" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="IC114" occupationStart="2026-01-12 07:19:08.0 MEZ" occupationEnd="2026-01-12 07:19:27.0 MEZ" trainSequenceID="8" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="IC114" occupationStart="2026-01-12 07:19:21.0 MEZ" occupationEnd="2026-01-12 07:20:04.0 MEZ" trainSequenceID="9" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="IC114" occupationStart="2026-01-12 07:19:58.0 MEZ" occupationEnd="2026-01-12 07:20:41.0 MEZ" trainSequenceID="10" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="IC114" occupationStart="2026-01-12 07:20:35.0 MEZ" occupationEnd="2026-01-12 07:21:19.0 MEZ" trainSequenceID="11" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="IC114" occupationStart="2026-01-12 07:21:13.0 MEZ" occupationEnd="2026-01-12 07:21:56.0 MEZ" trainSequenceID="12" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="IC114" occupationStart="2026-01-12 07:21:50.0 MEZ" occupationEnd="2026-01-12 07:22:09.0 MEZ" trainSequenceID="13" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="IC114" occupationStart="2026-01-12 07:22:03.0 MEZ" occupationEnd="2026-01-12 07:22:25.0 MEZ" trainSequenceID="14" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="IC114" occupationStart="2026-01-12 07:22:19.0 MEZ" occupationEnd="2026-01-12 07:22:37.0 MEZ" trainSequenceID="15" trackSequenceID="10">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="IC114" occupationStart="2026-01-12 07:22:31.0 MEZ" occupationEnd="2026-01-12 07:23:24.0 MEZ" trainSequenceID="16" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="IC114" occupationStart="2026-01-12 07:23:18.0 MEZ" occupationEnd="2026-01-12 07:24:10.0 MEZ" trainSequenceID="17" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="IC114" occupationStart="2026-01-12 07:24:04.0 MEZ" occupationEnd="2026-01-12 07:24:57.0 MEZ" trainSequenceID="18" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="IC114" occupationStart="2026-01-12 07:24:51.0 MEZ" occupationEnd="2026-01-12 07:25:09.0 MEZ" trainSequenceID="19" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="IC114" occupationStart="2026-01-12 07:25:04.0 MEZ" occupationEnd="2026-01-12 07:25:26.0 MEZ" trainSequenceID="20" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="IC114" occupationStart="2026-01-12 07:25:20.0 MEZ" occupationEnd="2026-01-12 07:25:38.0 MEZ" trainSequenceID="21" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="IC114" occupationStart="2026-01-12 07:25:32.0 MEZ" occupationEnd="2026-01-12 07:26:17.0 MEZ" trainSequenceID="22" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="IC114" occupationStart="2026-01-12 07:26:11.0 MEZ" occupationEnd="2026-01-12 07:26:56.0 MEZ" trainSequenceID="23" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="IC114" occupationStart="2026-01-12 07:26:50.0 MEZ" occupationEnd="2026-01-12 07:27:35.0 MEZ" trainSequenceID="24" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="IC114" occupationStart="2026-01-12 07:27:29.0 MEZ" occupationEnd="2026-01-12 07:28:22.0 MEZ" trainSequenceID="25" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="IC114" occupationStart="2026-01-12 07:28:13.0 MEZ" occupationEnd="2026-01-12 07:28:43.0 MEZ" trainSequenceID="26" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="IC114" occupationStart="2026-01-12 07:28:33.0 MEZ" occupationEnd="2026-01-12 07:29:15.0 MEZ" trainSequenceID="27" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="IC115">
      <tDSectionOccupation tDSectionID="S064" trainID="IC115" occupationStart="2026-01-12 07:15:30.0 MEZ" occupationEnd="2026-01-12 07:15:59.0 MEZ" trainSequenceID="0" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="IC115" occupationStart="2026-01-12 07:15:38.0 MEZ" occupationEnd="2026-01-12 07:16:21.0 MEZ" trainSequenceID="1" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="IC115" occupationStart="2026-01-12 07:16:11.0 MEZ" occupationEnd="2026-01-12 07:17:09.0 MEZ" trainSequenceID="2" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="IC115" occupationStart="2026-01-12 07:17:03.0 MEZ" occupationEnd="2026-01-12 07:17:48.0 MEZ" trainSequenceID="3" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="IC115" occupationStart="2026-01-12 07:17:42.0 MEZ" occupationEnd="2026-01-12 07:18:26.0 MEZ" trainSequenceID="4" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="IC115" occupationStart="2026-01-12 07:18:20.0 MEZ" occupationEnd="2026-01-12 07:19:05.0 MEZ" trainSequenceID="5" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="IC115" occupationStart="2026-01-12 07:18:59.0 MEZ" occupationEnd="2026-01-12 07:19:18.0 MEZ" trainSequenceID="6" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="IC115" occupationStart="2026-01-12 07:19:12.0 MEZ" occupationEnd="2026-01-12 07:19:34.0 MEZ" trainSequenceID="7" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="IC115" occupationStart="2026-01-12 07:19:28.0 MEZ" occupationEnd="2026-01-12 07:19:47.0 MEZ" trainSequenceID="8" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="IC115" occupationStart="2026-01-12 07:19:41.0 MEZ" occupationEnd="2026-01-12 07:20:33.0 MEZ" trainSequenceID="9" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="IC115" occupationStart="2026-01-12 07:20:27.0 MEZ" occupationEnd="2026-01-12 07:21:20.0 MEZ" trainSequenceID="10" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="IC115" occupationStart="2026-01-12 07:21:14.0 MEZ" occupationEnd="2026-01-12 07:22:06.0 MEZ" trainSequenceID="11" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="IC115" occupationStart="2026-01-12 07:22:00.0 MEZ" occupationEnd="2026-01-12 07:22:19.0 MEZ" trainSequenceID="12" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="IC115" occupationStart="2026-01-12 07:22:13.0 MEZ" occupationEnd="2026-01-12 07:22:35.0 MEZ" trainSequenceID="13" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="IC115" occupationStart="2026-01-12 07:22:29.0 MEZ" occupationEnd="2026-01-12 07:22:48.0 MEZ" trainSequenceID="14" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="IC115" occupationStart="2026-01-12 07:22:42.0 MEZ" occupationEnd="2026-01-12 07:23:25.0 MEZ" trainSequenceID="15" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="IC115" occupationStart="2026-01-12 07:23:19.0 MEZ" occupationEnd="2026-01-12 07:24:02.0 MEZ" trainSequenceID="16" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="IC115" occupationStart="2026-01-12 07:23:56.0 MEZ" occupationEnd="2026-01-12 07:24:39.0 MEZ" trainSequenceID="17" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="IC115" occupationStart="2026-01-12 07:24:33.0 MEZ" occupationEnd="2026-01-12 07:25:17.0 MEZ" trainSequenceID="18" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="IC115" occupationStart="2026-01-12 07:25:11.0 MEZ" occupationEnd="2026-01-12 07:25:32.0 MEZ" trainSequenceID="19" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="IC115" occupationStart="2026-01-12 07:25:25.0 MEZ" occupationEnd="2026-01-12 07:25:49.0 MEZ" trainSequenceID="20" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="IC115" occupationStart="2026-01-12 07:25:43.0 MEZ" occupationEnd="2026-01-12 07:26:01.0 MEZ" trainSequenceID="21" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="IC115" occupationStart="2026-01-12 07:25:55.0 MEZ" occupationEnd="2026-01-12 07:26:43.0 MEZ" trainSequenceID="22" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="IC115" occupationStart="2026-01-12 07:26:37.0 MEZ" occupationEnd="2026-01-12 07:27:24.0 MEZ" trainSequenceID="23" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="IC115" occupationStart="2026-01-12 07:27:18.0 MEZ" occupationEnd="2026-01-12 07:28:06.0 MEZ" trainSequenceID="24" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="IC115" occupationStart="2026-01-12 07:28:00.0 MEZ" occupationEnd="2026-01-12 07:28:58.0 MEZ" trainSequenceID="25" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="IC115" occupationStart="2026-01-12 07:28:48.0 MEZ" occupationEnd="2026-01-12 07:29:19.0 MEZ" trainSequenceID="26" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="IC115" occupationStart="2026-01-12 07:29:09.0 MEZ" occupationEnd="2026-01-12 07:29:51.0 MEZ" trainSequenceID="27" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SO116">
      <tDSectionOccupation tDSectionID="S075" trainID="SO116" occupationStart="2026-01-12 07:20:30.0 MEZ" occupationEnd="2026-01-12 07:20:49.0 MEZ" trainSequenceID="0" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S074" trainID="SO116" occupationStart="2026-01-12 07:20:36.0 MEZ" occupationEnd="2026-01-12 07:21:11.0 MEZ" trainSequenceID="1" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S073" trainID="SO116" occupationStart="2026-01-12 07:21:05.0 MEZ" occupationEnd="2026-01-12 07:22:05.0 MEZ" trainSequenceID="2" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S072" trainID="SO116" occupationStart="2026-01-12 07:22:00.0 MEZ" occupationEnd="2026-01-12 07:22:59.0 MEZ" trainSequenceID="3" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S071" trainID="SO116" occupationStart="2026-01-12 07:22:54.0 MEZ" occupationEnd="2026-01-12 07:23:59.0 MEZ" trainSequenceID="4" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO116" occupationStart="2026-01-12 07:23:51.0 MEZ" occupationEnd="2026-01-12 07:24:17.0 MEZ" trainSequenceID="5" trackSequenceID="11">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SO116" occupationStart="2026-01-12 07:24:09.0 MEZ" occupationEnd="2026-01-12 07:24:26.0 MEZ" trainSequenceID="6" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="SO116" occupationStart="2026-01-12 07:24:19.0 MEZ" occupationEnd="2026-01-12 07:26:19.0 MEZ" trainSequenceID="7" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="SO116" occupationStart="2026-01-12 07:26:06.0 MEZ" occupationEnd="2026-01-12 07:26:41.0 MEZ" trainSequenceID="8" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="SO116" occupationStart="2026-01-12 07:26:35.0 MEZ" occupationEnd="2026-01-12 07:27:23.0 MEZ" trainSequenceID="9" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="SO116" occupationStart="2026-01-12 07:27:19.0 MEZ" occupationEnd="2026-01-12 07:28:00.0 MEZ" trainSequenceID="10" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="SO116" occupationStart="2026-01-12 07:27:56.0 MEZ" occupationEnd="2026-01-12 07:28:37.0 MEZ" trainSequenceID="11" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="SO116" occupationStart="2026-01-12 07:28:34.0 MEZ" occupationEnd="2026-01-12 07:29:15.0 MEZ" trainSequenceID="12" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="SO116" occupationStart="2026-01-12 07:29:11.0 MEZ" occupationEnd="2026-01-12 07:29:29.0 MEZ" trainSequenceID="13" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="SO116" occupationStart="2026-01-12 07:29:24.0 MEZ" occupationEnd="2026-01-12 07:31:19.0 MEZ" trainSequenceID="14" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="SO116" occupationStart="2026-01-12 07:31:06.0 MEZ" occupationEnd="2026-01-12 07:31:41.0 MEZ" trainSequenceID="15" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="SO116" occupationStart="2026-01-12 07:31:35.0 MEZ" occupationEnd="2026-01-12 07:32:27.0 MEZ" trainSequenceID="16" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="SO116" occupationStart="2026-01-12 07:32:23.0 MEZ" occupationEnd="2026-01-12 07:33:09.0 MEZ" trainSequenceID="17" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="SO116" occupationStart="2026-01-12 07:33:05.0 MEZ" occupationEnd="2026-01-12 07:33:50.0 MEZ" trainSequenceID="18" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="SO116" occupationStart="2026-01-12 07:33:46.0 MEZ" occupationEnd="2026-01-12 07:34:38.0 MEZ" trainSequenceID="19" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="SO116" occupationStart="2026-01-12 07:34:32.0 MEZ" occupationEnd="2026-01-12 07:34:59.0 MEZ" trainSequenceID="20" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="SO116" occupationStart="2026-01-12 07:34:53.0 MEZ" occupationEnd="2026-01-12 07:35:32.0 MEZ" trainSequenceID="21" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SZ117">
      <tDSectionOccupation tDSectionID="S033" trainID="SZ117" occupationStart="2026-01-12 07:17:30.0 MEZ" occupationEnd="2026-01-12 07:17:49.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SZ117" occupationStart="2026-01-12 07:17:36.0 MEZ" occupationEnd="2026-01-12 07:18:12.0 MEZ" trainSequenceID="1" trackSequenceID="8">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="SZ117" occupationStart="2026-01-12 07:18:06.0 MEZ" occupationEnd="2026-01-12 07:19:04.0 MEZ" trainSequenceID="2" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="SZ117" occupationStart="2026-01-12 07:19:00.0 MEZ" occupationEnd="2026-01-12 07:19:50.0 MEZ" trainSequenceID="3" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="SZ117" occupationStart="2026-01-12 07:19:46.0 MEZ" occupationEnd="2026-01-12 07:20:37.0 MEZ" trainSequenceID="4" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="SZ117" occupationStart="2026-01-12 07:20:33.0 MEZ" occupationEnd="2026-01-12 07:20:51.0 MEZ" trainSequenceID="5" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="SZ117" occupationStart="2026-01-12 07:20:46.0 MEZ" occupationEnd="2026-01-12 07:22:49.0 MEZ" trainSequenceID="6" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="SZ117" occupationStart="2026-01-12 07:22:36.0 MEZ" occupationEnd="2026-01-12 07:23:11.0 MEZ" trainSequenceID="7" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="SZ117" occupationStart="2026-01-12 07:23:05.0 MEZ" occupationEnd="2026-01-12 07:23:55.0 MEZ" trainSequenceID="8" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="SZ117" occupationStart="2026-01-12 07:23:51.0 MEZ" occupationEnd="2026-01-12 07:24:34.0 MEZ" trainSequenceID="9" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="SZ117" occupationStart="2026-01-12 07:24:30.0 MEZ" occupationEnd="2026-01-12 07:25:13.0 MEZ" trainSequenceID="10" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="SZ117" occupationStart="2026-01-12 07:25:09.0 MEZ" occupationEnd="2026-01-12 07:25:58.0 MEZ" trainSequenceID="11" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="SZ117" occupationStart="2026-01-12 07:25:52.0 MEZ" occupationEnd="2026-01-12 07:26:19.0 MEZ" trainSequenceID="12" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="SZ117" occupationStart="2026-01-12 07:26:12.0 MEZ" occupationEnd="2026-01-12 07:26:52.0 MEZ" trainSequenceID="13" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SO118">
      <tDSectionOccupation tDSectionID="S002" trainID="SO118" occupationStart="2026-01-12 07:17:10.0 MEZ" occupationEnd="2026-01-12 07:17:29.0 MEZ" trainSequenceID="0" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="SO118" occupationStart="2026-01-12 07:17:16.0 MEZ" occupationEnd="2026-01-12 07:17:52.0 MEZ" trainSequenceID="1" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="SO118" occupationStart="2026-01-12 07:17:45.0 MEZ" occupationEnd="2026-01-12 07:18:42.0 MEZ" trainSequenceID="2" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="SO118" occupationStart="2026-01-12 07:18:38.0 MEZ" occupationEnd="2026-01-12 07:19:23.0 MEZ" trainSequenceID="3" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="SO118" occupationStart="2026-01-12 07:19:19.0 MEZ" occupationEnd="2026-01-12 07:20:05.0 MEZ" trainSequenceID="4" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="SO118" occupationStart="2026-01-12 07:20:01.0 MEZ" occupationEnd="2026-01-12 07:20:46.0 MEZ" trainSequenceID="5" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="SO118" occupationStart="2026-01-12 07:20:42.0 MEZ" occupationEnd="2026-01-12 07:21:01.0 MEZ" trainSequenceID="6" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="SO118" occupationStart="2026-01-12 07:20:56.0 MEZ" occupationEnd="2026-01-12 07:22:59.0 MEZ" trainSequenceID="7" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="SO118" occupationStart="2026-01-12 07:22:46.0 MEZ" occupationEnd="2026-01-12 07:23:21.0 MEZ" trainSequenceID="8" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="SO118" occupationStart="2026-01-12 07:23:16.0 MEZ" occupationEnd="2026-01-12 07:24:04.0 MEZ" trainSequenceID="9" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="SO118" occupationStart="2026-01-12 07:24:00.0 MEZ" occupationEnd="2026-01-12 07:24:41.0 MEZ" trainSequenceID="10" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="SO118" occupationStart="2026-01-12 07:24:38.0 MEZ" occupationEnd="2026-01-12 07:25:19.0 MEZ" trainSequenceID="11" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="SO118" occupationStart="2026-01-12 07:25:15.0 MEZ" occupationEnd="2026-01-12 07:25:56.0 MEZ" trainSequenceID="12" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="SO118" occupationStart="2026-01-12 07:25:52.0 MEZ" occupationEnd="2026-01-12 07:26:10.0 MEZ" trainSequenceID="13" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="SO118" occupationStart="2026-01-12 07:26:05.0 MEZ" occupationEnd="2026-01-12 07:27:59.0 MEZ" trainSequenceID="14" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO118" occupationStart="2026-01-12 07:27:46.0 MEZ" occupationEnd="2026-01-12 07:28:26.0 MEZ" trainSequenceID="15" trackSequenceID="13">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S077" trainID="SO118" occupationStart="2026-01-12 07:28:18.0 MEZ" occupationEnd="2026-01-12 07:29:25.0 MEZ" trainSequenceID="16" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S078" trainID="SO118" occupationStart="2026-01-12 07:29:20.0 MEZ" occupationEnd="2026-01-12 07:30:19.0 MEZ" trainSequenceID="17" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S079" trainID="SO118" occupationStart="2026-01-12 07:30:14.0 MEZ" occupationEnd="2026-01-12 07:31:13.0 MEZ" trainSequenceID="18" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S080" trainID="SO118" occupationStart="2026-01-12 07:31:08.0 MEZ" occupationEnd="2026-01-12 07:31:30.0 MEZ" trainSequenceID="19" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S081" trainID="SO118" occupationStart="2026-01-12 07:31:25.0 MEZ" occupationEnd="2026-01-12 07:32:02.0 MEZ" trainSequenceID="20" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SZ119">
      <tDSectionOccupation tDSectionID="S064" trainID="SZ119" occupationStart="2026-01-12 07:17:40.0 MEZ" occupationEnd="2026-01-12 07:17:59.0 MEZ" trainSequenceID="0" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="SZ119" occupationStart="2026-01-12 07:17:46.0 MEZ" occupationEnd="2026-01-12 07:18:22.0 MEZ" trainSequenceID="1" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="SZ119" occupationStart="2026-01-12 07:18:15.0 MEZ" occupationEnd="2026-01-12 07:19:09.0 MEZ" trainSequenceID="2" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="SZ119" occupationStart="2026-01-12 07:19:06.0 MEZ" occupationEnd="2026-01-12 07:19:48.0 MEZ" trainSequenceID="3" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="SZ119" occupationStart="2026-01-12 07:19:44.0 MEZ" occupationEnd="2026-01-12 07:20:27.0 MEZ" trainSequenceID="4" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="SZ119" occupationStart="2026-01-12 07:20:23.0 MEZ" occupationEnd="2026-01-12 07:21:06.0 MEZ" trainSequenceID="5" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="SZ119" occupationStart="2026-01-12 07:21:02.0 MEZ" occupationEnd="2026-01-12 07:21:20.0 MEZ" trainSequenceID="6" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="SZ119" occupationStart="2026-01-12 07:21:16.0 MEZ" occupationEnd="2026-01-12 07:23:19.0 MEZ" trainSequenceID="7" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="SZ119" occupationStart="2026-01-12 07:23:06.0 MEZ" occupationEnd="2026-01-12 07:23:41.0 MEZ" trainSequenceID="8" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="SZ119" occupationStart="2026-01-12 07:23:35.0 MEZ" occupationEnd="2026-01-12 07:24:33.0 MEZ" trainSequenceID="9" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="SZ119" occupationStart="2026-01-12 07:24:29.0 MEZ" occupationEnd="2026-01-12 07:25:19.0 MEZ" trainSequenceID="10" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="SZ119" occupationStart="2026-01-12 07:25:15.0 MEZ" occupationEnd="2026-01-12 07:26:07.0 MEZ" trainSequenceID="11" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SZ119" occupationStart="2026-01-12 07:26:02.0 MEZ" occupationEnd="2026-01-12 07:26:31.0 MEZ" trainSequenceID="12" trackSequenceID="8">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S068" trainID="SZ119" occupationStart="2026-01-12 07:26:23.0 MEZ" occupationEnd="2026-01-12 07:27:07.0 MEZ" trainSequenceID="13" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SH120">
      <tDSectionOccupation tDSectionID="S075" trainID="SH120" occupationStart="2026-01-12 07:21:20.0 MEZ" occupationEnd="2026-01-12 07:22:34.0 MEZ" trainSequenceID="0" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S074" trainID="SH120" occupationStart="2026-01-12 07:22:20.0 MEZ" occupationEnd="2026-01-12 07:22:59.0 MEZ" trainSequenceID="1" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S073" trainID="SH120" occupationStart="2026-01-12 07:22:56.0 MEZ" occupationEnd="2026-01-12 07:23:54.0 MEZ" trainSequenceID="2" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S072" trainID="SH120" occupationStart="2026-01-12 07:23:51.0 MEZ" occupationEnd="2026-01-12 07:24:48.0 MEZ" trainSequenceID="3" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S071" trainID="SH120" occupationStart="2026-01-12 07:24:45.0 MEZ" occupationEnd="2026-01-12 07:30:36.0 MEZ" trainSequenceID="4" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SH120" occupationStart="2026-01-12 07:30:22.0 MEZ" occupationEnd="2026-01-12 07:30:55.0 MEZ" trainSequenceID="5" trackSequenceID="15">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SH120" occupationStart="2026-01-12 07:30:50.0 MEZ" occupationEnd="2026-01-12 07:31:04.0 MEZ" trainSequenceID="6" trackSequenceID="10">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="SH120" occupationStart="2026-01-12 07:31:00.0 MEZ" occupationEnd="2026-01-12 07:31:40.0 MEZ" trainSequenceID="7" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="IC121">
      <tDSectionOccupation tDSectionID="S002" trainID="IC121" occupationStart="2026-01-12 07:22:30.0 MEZ" occupationEnd="2026-01-12 07:22:59.0 MEZ" trainSequenceID="0" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="IC121" occupationStart="2026-01-12 07:22:38.0 MEZ" occupationEnd="2026-01-12 07:23:21.0 MEZ" trainSequenceID="1" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="IC121" occupationStart="2026-01-12 07:23:11.0 MEZ" occupationEnd="2026-01-12 07:24:11.0 MEZ" trainSequenceID="2" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="IC121" occupationStart="2026-01-12 07:24:05.0 MEZ" occupationEnd="2026-01-12 07:24:53.0 MEZ" trainSequenceID="3" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="IC121" occupationStart="2026-01-12 07:24:47.0 MEZ" occupationEnd="2026-01-12 07:25:34.0 MEZ" trainSequenceID="4" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="IC121" occupationStart="2026-01-12 07:25:28.0 MEZ" occupationEnd="2026-01-12 07:26:15.0 MEZ" trainSequenceID="5" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="IC121" occupationStart="2026-01-12 07:26:09.0 MEZ" occupationEnd="2026-01-12 07:26:28.0 MEZ" trainSequenceID="6" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="IC121" occupationStart="2026-01-12 07:26:22.0 MEZ" occupationEnd="2026-01-12 07:26:44.0 MEZ" trainSequenceID="7" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="IC121" occupationStart="2026-01-12 07:26:38.0 MEZ" occupationEnd="2026-01-12 07:26:57.0 MEZ" trainSequenceID="8" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="IC121" occupationStart="2026-01-12 07:26:51.0 MEZ" occupationEnd="2026-01-12 07:27:34.0 MEZ" trainSequenceID="9" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="IC121" occupationStart="2026-01-12 07:27:28.0 MEZ" occupationEnd="2026-01-12 07:28:11.0 MEZ" trainSequenceID="10" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="IC121" occupationStart="2026-01-12 07:28:05.0 MEZ" occupationEnd="2026-01-12 07:28:49.0 MEZ" trainSequenceID="11" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="IC121" occupationStart="2026-01-12 07:28:43.0 MEZ" occupationEnd="2026-01-12 07:29:26.0 MEZ" trainSequenceID="12" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="IC121" occupationStart="2026-01-12 07:29:20.0 MEZ" occupationEnd="2026-01-12 07:29:39.0 MEZ" trainSequenceID="13" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="IC121" occupationStart="2026-01-12 07:29:33.0 MEZ" occupationEnd="2026-01-12 07:29:55.0 MEZ" trainSequenceID="14" trackSequenceID="8">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="IC121" occupationStart="2026-01-12 07:29:49.0 MEZ" occupationEnd="2026-01-12 07:30:07.0 MEZ" trainSequenceID="15" trackSequenceID="14">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="IC121" occupationStart="2026-01-12 07:30:01.0 MEZ" occupationEnd="2026-01-12 07:30:54.0 MEZ" trainSequenceID="16" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="IC121" occupationStart="2026-01-12 07:30:48.0 MEZ" occupationEnd="2026-01-12 07:31:40.0 MEZ" trainSequenceID="17" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="IC121" occupationStart="2026-01-12 07:31:34.0 MEZ" occupationEnd="2026-01-12 07:32:27.0 MEZ" trainSequenceID="18" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="IC121" occupationStart="2026-01-12 07:32:21.0 MEZ" occupationEnd="2026-01-12 07:32:39.0 MEZ" trainSequenceID="19" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="IC121" occupationStart="2026-01-12 07:32:34.0 MEZ" occupationEnd="2026-01-12 07:32:56.0 MEZ" trainSequenceID="20" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="IC121" occupationStart="2026-01-12 07:32:50.0 MEZ" occupationEnd="2026-01-12 07:33:08.0 MEZ" trainSequenceID="21" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="IC121" occupationStart="2026-01-12 07:33:02.0 MEZ" occupationEnd="2026-01-12 07:33:47.0 MEZ" trainSequenceID="22" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="IC121" occupationStart="2026-01-12 07:33:41.0 MEZ" occupationEnd="2026-01-12 07:34:26.0 MEZ" trainSequenceID="23" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="IC121" occupationStart="2026-01-12 07:34:20.0 MEZ" occupationEnd="2026-01-12 07:35:05.0 MEZ" trainSequenceID="24" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="IC121" occupationStart="2026-01-12 07:34:59.0 MEZ" occupationEnd="2026-01-12 07:35:52.0 MEZ" trainSequenceID="25" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="IC121" occupationStart="2026-01-12 07:35:43.0 MEZ" occupationEnd="2026-01-12 07:36:13.0 MEZ" trainSequenceID="26" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="IC121" occupationStart="2026-01-12 07:36:03.0 MEZ" occupationEnd="2026-01-12 07:36:45.0 MEZ" trainSequenceID="27" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="IC122">
      <tDSectionOccupation tDSectionID="S064" trainID="IC122" occupationStart="2026-01-12 07:23:00.0 MEZ" occupationEnd="2026-01-12 07:23:29.0 MEZ" trainSequenceID="0" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="IC122" occupationStart="2026-01-12 07:23:08.0 MEZ" occupationEnd="2026-01-12 07:23:51.0 MEZ" trainSequenceID="1" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="IC122" occupationStart="2026-01-12 07:23:41.0 MEZ" occupationEnd="2026-01-12 07:24:39.0 MEZ" trainSequenceID="2" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="IC122" occupationStart="2026-01-12 07:24:33.0 MEZ" occupationEnd="2026-01-12 07:25:18.0 MEZ" trainSequenceID="3" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="IC122" occupationStart="2026-01-12 07:25:12.0 MEZ" occupationEnd="2026-01-12 07:25:56.0 MEZ" trainSequenceID="4" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="IC122" occupationStart="2026-01-12 07:25:50.0 MEZ" occupationEnd="2026-01-12 07:26:35.0 MEZ" trainSequenceID="5" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="IC122" occupationStart="2026-01-12 07:26:29.0 MEZ" occupationEnd="2026-01-12 07:26:48.0 MEZ" trainSequenceID="6" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="IC122" occupationStart="2026-01-12 07:26:42.0 MEZ" occupationEnd="2026-01-12 07:27:04.0 MEZ" trainSequenceID="7" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="IC122" occupationStart="2026-01-12 07:26:58.0 MEZ" occupationEnd="2026-01-12 07:27:17.0 MEZ" trainSequenceID="8" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="IC122" occupationStart="2026-01-12 07:27:11.0 MEZ" occupationEnd="2026-01-12 07:28:03.0 MEZ" trainSequenceID="9" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="IC122" occupationStart="2026-01-12 07:27:57.0 MEZ" occupationEnd="2026-01-12 07:28:50.0 MEZ" trainSequenceID="10" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="IC122" occupationStart="2026-01-12 07:28:44.0 MEZ" occupationEnd="2026-01-12 07:29:36.0 MEZ" trainSequenceID="11" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="IC122" occupationStart="2026-01-12 07:29:30.0 MEZ" occupationEnd="2026-01-12 07:29:49.0 MEZ" trainSequenceID="12" trackSequenceID="9">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="IC122" occupationStart="2026-01-12 07:29:43.0 MEZ" occupationEnd="2026-01-12 07:30:05.0 MEZ" trainSequenceID="13" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="IC122" occupationStart="2026-01-12 07:29:59.0 MEZ" occupationEnd="2026-01-12 07:30:18.0 MEZ" trainSequenceID="14" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="IC122" occupationStart="2026-01-12 07:30:12.0 MEZ" occupationEnd="2026-01-12 07:30:55.0 MEZ" trainSequenceID="15" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="IC122" occupationStart="2026-01-12 07:30:49.0 MEZ" occupationEnd="2026-01-12 07:31:32.0 MEZ" trainSequenceID="16" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="IC122" occupationStart="2026-01-12 07:31:26.0 MEZ" occupationEnd="2026-01-12 07:32:09.0 MEZ" trainSequenceID="17" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="IC122" occupationStart="2026-01-12 07:32:03.0 MEZ" occupationEnd="2026-01-12 07:32:47.0 MEZ" trainSequenceID="18" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="IC122" occupationStart="2026-01-12 07:32:41.0 MEZ" occupationEnd="2026-01-12 07:32:59.0 MEZ" trainSequenceID="19" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="IC122" occupationStart="2026-01-12 07:32:53.0 MEZ" occupationEnd="2026-01-12 07:33:15.0 MEZ" trainSequenceID="20" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="IC122" occupationStart="2026-01-12 07:33:09.0 MEZ" occupationEnd="2026-01-12 07:33:28.0 MEZ" trainSequenceID="21" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="IC122" occupationStart="2026-01-12 07:33:22.0 MEZ" occupationEnd="2026-01-12 07:34:10.0 MEZ" trainSequenceID="22" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="IC122" occupationStart="2026-01-12 07:34:04.0 MEZ" occupationEnd="2026-01-12 07:34:51.0 MEZ" trainSequenceID="23" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="IC122" occupationStart="2026-01-12 07:34:45.0 MEZ" occupationEnd="2026-01-12 07:35:32.0 MEZ" trainSequenceID="24" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="IC122" occupationStart="2026-01-12 07:35:26.0 MEZ" occupationEnd="2026-01-12 07:36:23.0 MEZ" trainSequenceID="25" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="IC122" occupationStart="2026-01-12 07:36:14.0 MEZ" occupationEnd="2026-01-12 07:36:44.0 MEZ" trainSequenceID="26" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="IC122" occupationStart="2026-01-12 07:36:34.0 MEZ" occupationEnd="2026-01-12 07:37:16.0 MEZ" trainSequenceID="27" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SO123">
      <tDSectionOccupation tDSectionID="S075" trainID="SO123" occupationStart="2026-01-12 07:23:30.0 MEZ" occupationEnd="2026-01-12 07:24:28.0 MEZ" trainSequenceID="0" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S074" trainID="SO123" occupationStart="2026-01-12 07:24:09.0 MEZ" occupationEnd="2026-01-12 07:24:50.0 MEZ" trainSequenceID="1" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S073" trainID="SO123" occupationStart="2026-01-12 07:24:44.0 MEZ" occupationEnd="2026-01-12 07:25:44.0 MEZ" trainSequenceID="2" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S072" trainID="SO123" occupationStart="2026-01-12 07:25:39.0 MEZ" occupationEnd="2026-01-12 07:31:09.0 MEZ" trainSequenceID="3" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S071" trainID="SO123" occupationStart="2026-01-12 07:30:51.0 MEZ" occupationEnd="2026-01-12 07:32:17.0 MEZ" trainSequenceID="4" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO123" occupationStart="2026-01-12 07:32:09.0 MEZ" occupationEnd="2026-01-12 07:32:34.0 MEZ" trainSequenceID="5" trackSequenceID="16">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SO123" occupationStart="2026-01-12 07:32:26.0 MEZ" occupationEnd="2026-01-12 07:32:44.0 MEZ" trainSequenceID="6" trackSequenceID="11">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="SO123" occupationStart="2026-01-12 07:32:36.0 MEZ" occupationEnd="2026-01-12 07:35:39.0 MEZ" trainSequenceID="7" trackSequenceID="8">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="SO123" occupationStart="2026-01-12 07:35:26.0 MEZ" occupationEnd="2026-01-12 07:36:01.0 MEZ" trainSequenceID="8" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="SO123" occupationStart="2026-01-12 07:35:55.0 MEZ" occupationEnd="2026-01-12 07:36:43.0 MEZ" trainSequenceID="9" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="SO123" occupationStart="2026-01-12 07:36:39.0 MEZ" occupationEnd="2026-01-12 07:37:20.0 MEZ" trainSequenceID="10" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="SO123" occupationStart="2026-01-12 07:37:16.0 MEZ" occupationEnd="2026-01-12 07:37:57.0 MEZ" trainSequenceID="11" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="SO123" occupationStart="2026-01-12 07:37:54.0 MEZ" occupationEnd="2026-01-12 07:38:35.0 MEZ" trainSequenceID="12" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="SO123" occupationStart="2026-01-12 07:38:31.0 MEZ" occupationEnd="2026-01-12 07:38:49.0 MEZ" trainSequenceID="13" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="SO123" occupationStart="2026-01-12 07:38:44.0 MEZ" occupationEnd="2026-01-12 07:40:39.0 MEZ" trainSequenceID="14" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="SO123" occupationStart="2026-01-12 07:40:26.0 MEZ" occupationEnd="2026-01-12 07:41:01.0 MEZ" trainSequenceID="15" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="SO123" occupationStart="2026-01-12 07:40:55.0 MEZ" occupationEnd="2026-01-12 07:41:47.0 MEZ" trainSequenceID="16" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="SO123" occupationStart="2026-01-12 07:41:43.0 MEZ" occupationEnd="2026-01-12 07:42:29.0 MEZ" trainSequenceID="17" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="SO123" occupationStart="2026-01-12 07:42:25.0 MEZ" occupationEnd="2026-01-12 07:43:10.0 MEZ" trainSequenceID="18" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="SO123" occupationStart="2026-01-12 07:43:06.0 MEZ" occupationEnd="2026-01-12 07:43:58.0 MEZ" trainSequenceID="19" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="SO123" occupationStart="2026-01-12 07:43:52.0 MEZ" occupationEnd="2026-01-12 07:44:19.0 MEZ" trainSequenceID="20" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="SO123" occupationStart="2026-01-12 07:44:13.0 MEZ" occupationEnd="2026-01-12 07:44:52.0 MEZ" trainSequenceID="21" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SZ124">
      <tDSectionOccupation tDSectionID="S033" trainID="SZ124" occupationStart="2026-01-12 07:25:00.0 MEZ" occupationEnd="2026-01-12 07:25:19.0 MEZ" trainSequenceID="0" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SZ124" occupationStart="2026-01-12 07:25:06.0 MEZ" occupationEnd="2026-01-12 07:25:42.0 MEZ" trainSequenceID="1" trackSequenceID="12">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="SZ124" occupationStart="2026-01-12 07:25:36.0 MEZ" occupationEnd="2026-01-12 07:26:34.0 MEZ" trainSequenceID="2" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="SZ124" occupationStart="2026-01-12 07:26:30.0 MEZ" occupationEnd="2026-01-12 07:27:20.0 MEZ" trainSequenceID="3" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="SZ124" occupationStart="2026-01-12 07:27:16.0 MEZ" occupationEnd="2026-01-12 07:28:07.0 MEZ" trainSequenceID="4" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="SZ124" occupationStart="2026-01-12 07:28:03.0 MEZ" occupationEnd="2026-01-12 07:28:21.0 MEZ" trainSequenceID="5" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="SZ124" occupationStart="2026-01-12 07:28:16.0 MEZ" occupationEnd="2026-01-12 07:30:09.0 MEZ" trainSequenceID="6" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="SZ124" occupationStart="2026-01-12 07:29:56.0 MEZ" occupationEnd="2026-01-12 07:30:31.0 MEZ" trainSequenceID="7" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="SZ124" occupationStart="2026-01-12 07:30:25.0 MEZ" occupationEnd="2026-01-12 07:31:15.0 MEZ" trainSequenceID="8" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="SZ124" occupationStart="2026-01-12 07:31:11.0 MEZ" occupationEnd="2026-01-12 07:31:54.0 MEZ" trainSequenceID="9" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="SZ124" occupationStart="2026-01-12 07:31:50.0 MEZ" occupationEnd="2026-01-12 07:32:33.0 MEZ" trainSequenceID="10" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="SZ124" occupationStart="2026-01-12 07:32:29.0 MEZ" occupationEnd="2026-01-12 07:33:18.0 MEZ" trainSequenceID="11" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="SZ124" occupationStart="2026-01-12 07:33:12.0 MEZ" occupationEnd="2026-01-12 07:33:39.0 MEZ" trainSequenceID="12" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="SZ124" occupationStart="2026-01-12 07:33:32.0 MEZ" occupationEnd="2026-01-12 07:34:12.0 MEZ" trainSequenceID="13" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SO125">
      <tDSectionOccupation tDSectionID="S002" trainID="SO125" occupationStart="2026-01-12 07:24:40.0 MEZ" occupationEnd="2026-01-12 07:24:59.0 MEZ" trainSequenceID="0" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="SO125" occupationStart="2026-01-12 07:24:46.0 MEZ" occupationEnd="2026-01-12 07:25:22.0 MEZ" trainSequenceID="1" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="SO125" occupationStart="2026-01-12 07:25:15.0 MEZ" occupationEnd="2026-01-12 07:26:12.0 MEZ" trainSequenceID="2" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="SO125" occupationStart="2026-01-12 07:26:08.0 MEZ" occupationEnd="2026-01-12 07:26:53.0 MEZ" trainSequenceID="3" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="SO125" occupationStart="2026-01-12 07:26:49.0 MEZ" occupationEnd="2026-01-12 07:27:35.0 MEZ" trainSequenceID="4" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="SO125" occupationStart="2026-01-12 07:27:31.0 MEZ" occupationEnd="2026-01-12 07:28:16.0 MEZ" trainSequenceID="5" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="SO125" occupationStart="2026-01-12 07:28:12.0 MEZ" occupationEnd="2026-01-12 07:28:31.0 MEZ" trainSequenceID="6" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="SO125" occupationStart="2026-01-12 07:28:26.0 MEZ" occupationEnd="2026-01-12 07:30:29.0 MEZ" trainSequenceID="7" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="SO125" occupationStart="2026-01-12 07:30:16.0 MEZ" occupationEnd="2026-01-12 07:30:51.0 MEZ" trainSequenceID="8" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="SO125" occupationStart="2026-01-12 07:30:46.0 MEZ" occupationEnd="2026-01-12 07:31:34.0 MEZ" trainSequenceID="9" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="SO125" occupationStart="2026-01-12 07:31:30.0 MEZ" occupationEnd="2026-01-12 07:32:11.0 MEZ" trainSequenceID="10" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="SO125" occupationStart="2026-01-12 07:32:08.0 MEZ" occupationEnd="2026-01-12 07:32:49.0 MEZ" trainSequenceID="11" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="SO125" occupationStart="2026-01-12 07:32:45.0 MEZ" occupationEnd="2026-01-12 07:33:26.0 MEZ" trainSequenceID="12" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="SO125" occupationStart="2026-01-12 07:33:22.0 MEZ" occupationEnd="2026-01-12 07:33:40.0 MEZ" trainSequenceID="13" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="SO125" occupationStart="2026-01-12 07:33:35.0 MEZ" occupationEnd="2026-01-12 07:35:29.0 MEZ" trainSequenceID="14" trackSequenceID="9">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO125" occupationStart="2026-01-12 07:35:16.0 MEZ" occupationEnd="2026-01-12 07:35:56.0 MEZ" trainSequenceID="15" trackSequenceID="17">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S077" trainID="SO125" occupationStart="2026-01-12 07:35:48.0 MEZ" occupationEnd="2026-01-12 07:36:55.0 MEZ" trainSequenceID="16" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S078" trainID="SO125" occupationStart="2026-01-12 07:36:50.0 MEZ" occupationEnd="2026-01-12 07:37:49.0 MEZ" trainSequenceID="17" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S079" trainID="SO125" occupationStart="2026-01-12 07:37:44.0 MEZ" occupationEnd="2026-01-12 07:38:43.0 MEZ" trainSequenceID="18" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S080" trainID="SO125" occupationStart="2026-01-12 07:38:38.0 MEZ" occupationEnd="2026-01-12 07:39:00.0 MEZ" trainSequenceID="19" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S081" trainID="SO125" occupationStart="2026-01-12 07:38:55.0 MEZ" occupationEnd="2026-01-12 07:39:32.0 MEZ" trainSequenceID="20" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
    <rTTPForSingleTrain trainId="SZ126">
      <tDSectionOccupation tDSectionID="S064" trainID="SZ126" occupationStart="2026-01-12 07:26:50.0 MEZ" occupationEnd="2026-01-12 07:27:09.0 MEZ" trainSequenceID="0" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="SZ126" occupationStart="2026-01-12 07:26:56.0 MEZ" occupationEnd="2026-01-12 07:27:32.0 MEZ" trainSequenceID="1" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="SZ126" occupationStart="2026-01-12 07:27:25.0 MEZ" occupationEnd="2026-01-12 07:28:19.0 MEZ" trainSequenceID="2" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="SZ126" occupationStart="2026-01-12 07:28:16.0 MEZ" occupationEnd="2026-01-12 07:28:58.0 MEZ" trainSequenceID="3" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="SZ126" occupationStart="2026-01-12 07:28:54.0 MEZ" occupationEnd="2026-01-12 07:29:37.0 MEZ" trainSequenceID="4" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="SZ126" occupationStart="2026-01-12 07:29:33.0 MEZ" occupationEnd="2026-01-12 07:30:16.0 MEZ" trainSequenceID="5" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="SZ126" occupationStart="2026-01-12 07:30:12.0 MEZ" occupationEnd="2026-01-12 07:30:30.0 MEZ" trainSequenceID="6" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="SZ126" occupationStart="2026-01-12 07:30:26.0 MEZ" occupationEnd="2026-01-12 07:31:53.0 MEZ" trainSequenceID="7" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="SZ126" occupationStart="2026-01-12 07:31:40.0 MEZ" occupationEnd="2026-01-12 07:32:14.0 MEZ" trainSequenceID="8" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="SZ126" occupationStart="2026-01-12 07:32:09.0 MEZ" occupationEnd="2026-01-12 07:33:06.0 MEZ" trainSequenceID="9" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="SZ126" occupationStart="2026-01-12 07:33:02.0 MEZ" occupationEnd="2026-01-12 07:33:52.0 MEZ" trainSequenceID="10" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="SZ126" occupationStart="2026-01-12 07:33:49.0 MEZ" occupationEnd="2026-01-12 07:34:40.0 MEZ" trainSequenceID="11" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SZ126" occupationStart="2026-01-12 07:34:36.0 MEZ" occupationEnd="2026-01-12 07:35:05.0 MEZ" trainSequenceID="12" trackSequenceID="12">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S068" trainID="SZ126" occupationStart="2026-01-12 07:34:56.0 MEZ" occupationEnd="2026-01-12 07:35:40.0 MEZ" trainSequenceID="13" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTrain>
  </rTTPTrainView>
  <rTTPInfrastructureView>
    <rTTPForSingleTDSection tDSectionId="S002">
      <tDSectionOccupation tDSectionID="S002" trainID="IC101" occupationStart="2026-01-12 07:00:00.0 MEZ" occupationEnd="2026-01-12 07:00:29.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S002" trainID="SO105" occupationStart="2026-01-12 07:02:10.0 MEZ" occupationEnd="2026-01-12 07:02:29.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S002" trainID="IC108" occupationStart="2026-01-12 07:07:30.0 MEZ" occupationEnd="2026-01-12 07:08:05.0 MEZ" trainSequenceID="0" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S002" trainID="SO112" occupationStart="2026-01-12 07:09:50.0 MEZ" occupationEnd="2026-01-12 07:10:09.0 MEZ" trainSequenceID="0" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S002" trainID="IC114" occupationStart="2026-01-12 07:15:00.0 MEZ" occupationEnd="2026-01-12 07:15:29.0 MEZ" trainSequenceID="0" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S002" trainID="SO118" occupationStart="2026-01-12 07:17:10.0 MEZ" occupationEnd="2026-01-12 07:17:29.0 MEZ" trainSequenceID="0" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S002" trainID="IC121" occupationStart="2026-01-12 07:22:30.0 MEZ" occupationEnd="2026-01-12 07:22:59.0 MEZ" trainSequenceID="0" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S002" trainID="SO125" occupationStart="2026-01-12 07:24:40.0 MEZ" occupationEnd="2026-01-12 07:24:59.0 MEZ" trainSequenceID="0" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S003">
      <tDSectionOccupation tDSectionID="S003" trainID="IC101" occupationStart="2026-01-12 07:00:08.0 MEZ" occupationEnd="2026-01-12 07:00:51.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="SO105" occupationStart="2026-01-12 07:02:16.0 MEZ" occupationEnd="2026-01-12 07:02:52.0 MEZ" trainSequenceID="1" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="IC108" occupationStart="2026-01-12 07:07:38.0 MEZ" occupationEnd="2026-01-12 07:08:26.0 MEZ" trainSequenceID="1" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="SO112" occupationStart="2026-01-12 07:09:56.0 MEZ" occupationEnd="2026-01-12 07:10:32.0 MEZ" trainSequenceID="1" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="IC114" occupationStart="2026-01-12 07:15:08.0 MEZ" occupationEnd="2026-01-12 07:15:51.0 MEZ" trainSequenceID="1" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="SO118" occupationStart="2026-01-12 07:17:16.0 MEZ" occupationEnd="2026-01-12 07:17:52.0 MEZ" trainSequenceID="1" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="IC121" occupationStart="2026-01-12 07:22:38.0 MEZ" occupationEnd="2026-01-12 07:23:21.0 MEZ" trainSequenceID="1" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S003" trainID="SO125" occupationStart="2026-01-12 07:24:46.0 MEZ" occupationEnd="2026-01-12 07:25:22.0 MEZ" trainSequenceID="1" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S004">
      <tDSectionOccupation tDSectionID="S004" trainID="IC101" occupationStart="2026-01-12 07:00:41.0 MEZ" occupationEnd="2026-01-12 07:01:41.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="SO105" occupationStart="2026-01-12 07:02:45.0 MEZ" occupationEnd="2026-01-12 07:03:42.0 MEZ" trainSequenceID="2" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="IC108" occupationStart="2026-01-12 07:08:11.0 MEZ" occupationEnd="2026-01-12 07:09:16.0 MEZ" trainSequenceID="2" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="SO112" occupationStart="2026-01-12 07:10:25.0 MEZ" occupationEnd="2026-01-12 07:11:22.0 MEZ" trainSequenceID="2" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="IC114" occupationStart="2026-01-12 07:15:41.0 MEZ" occupationEnd="2026-01-12 07:16:41.0 MEZ" trainSequenceID="2" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="SO118" occupationStart="2026-01-12 07:17:45.0 MEZ" occupationEnd="2026-01-12 07:18:42.0 MEZ" trainSequenceID="2" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="IC121" occupationStart="2026-01-12 07:23:11.0 MEZ" occupationEnd="2026-01-12 07:24:11.0 MEZ" trainSequenceID="2" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S004" trainID="SO125" occupationStart="2026-01-12 07:25:15.0 MEZ" occupationEnd="2026-01-12 07:26:12.0 MEZ" trainSequenceID="2" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S005">
      <tDSectionOccupation tDSectionID="S005" trainID="IC101" occupationStart="2026-01-12 07:01:35.0 MEZ" occupationEnd="2026-01-12 07:02:23.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="SO105" occupationStart="2026-01-12 07:03:38.0 MEZ" occupationEnd="2026-01-12 07:04:23.0 MEZ" trainSequenceID="3" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="IC108" occupationStart="2026-01-12 07:09:07.0 MEZ" occupationEnd="2026-01-12 07:09:57.0 MEZ" trainSequenceID="3" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="SO112" occupationStart="2026-01-12 07:11:18.0 MEZ" occupationEnd="2026-01-12 07:12:03.0 MEZ" trainSequenceID="3" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="IC114" occupationStart="2026-01-12 07:16:35.0 MEZ" occupationEnd="2026-01-12 07:17:23.0 MEZ" trainSequenceID="3" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="SO118" occupationStart="2026-01-12 07:18:38.0 MEZ" occupationEnd="2026-01-12 07:19:23.0 MEZ" trainSequenceID="3" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="IC121" occupationStart="2026-01-12 07:24:05.0 MEZ" occupationEnd="2026-01-12 07:24:53.0 MEZ" trainSequenceID="3" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S005" trainID="SO125" occupationStart="2026-01-12 07:26:08.0 MEZ" occupationEnd="2026-01-12 07:26:53.0 MEZ" trainSequenceID="3" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S006">
      <tDSectionOccupation tDSectionID="S006" trainID="IC101" occupationStart="2026-01-12 07:02:17.0 MEZ" occupationEnd="2026-01-12 07:03:04.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="SO105" occupationStart="2026-01-12 07:04:19.0 MEZ" occupationEnd="2026-01-12 07:05:05.0 MEZ" trainSequenceID="4" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="IC108" occupationStart="2026-01-12 07:09:48.0 MEZ" occupationEnd="2026-01-12 07:10:39.0 MEZ" trainSequenceID="4" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="SO112" occupationStart="2026-01-12 07:11:59.0 MEZ" occupationEnd="2026-01-12 07:12:45.0 MEZ" trainSequenceID="4" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="IC114" occupationStart="2026-01-12 07:17:17.0 MEZ" occupationEnd="2026-01-12 07:18:04.0 MEZ" trainSequenceID="4" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="SO118" occupationStart="2026-01-12 07:19:19.0 MEZ" occupationEnd="2026-01-12 07:20:05.0 MEZ" trainSequenceID="4" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="IC121" occupationStart="2026-01-12 07:24:47.0 MEZ" occupationEnd="2026-01-12 07:25:34.0 MEZ" trainSequenceID="4" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S006" trainID="SO125" occupationStart="2026-01-12 07:26:49.0 MEZ" occupationEnd="2026-01-12 07:27:35.0 MEZ" trainSequenceID="4" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S007">
      <tDSectionOccupation tDSectionID="S007" trainID="IC101" occupationStart="2026-01-12 07:02:58.0 MEZ" occupationEnd="2026-01-12 07:03:45.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="SO105" occupationStart="2026-01-12 07:05:01.0 MEZ" occupationEnd="2026-01-12 07:05:46.0 MEZ" trainSequenceID="5" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="IC108" occupationStart="2026-01-12 07:10:30.0 MEZ" occupationEnd="2026-01-12 07:11:20.0 MEZ" trainSequenceID="5" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="SO112" occupationStart="2026-01-12 07:12:41.0 MEZ" occupationEnd="2026-01-12 07:13:26.0 MEZ" trainSequenceID="5" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="IC114" occupationStart="2026-01-12 07:17:58.0 MEZ" occupationEnd="2026-01-12 07:18:45.0 MEZ" trainSequenceID="5" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="SO118" occupationStart="2026-01-12 07:20:01.0 MEZ" occupationEnd="2026-01-12 07:20:46.0 MEZ" trainSequenceID="5" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="IC121" occupationStart="2026-01-12 07:25:28.0 MEZ" occupationEnd="2026-01-12 07:26:15.0 MEZ" trainSequenceID="5" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S007" trainID="SO125" occupationStart="2026-01-12 07:27:31.0 MEZ" occupationEnd="2026-01-12 07:28:16.0 MEZ" trainSequenceID="5" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S008">
      <tDSectionOccupation tDSectionID="S008" trainID="IC101" occupationStart="2026-01-12 07:03:39.0 MEZ" occupationEnd="2026-01-12 07:03:58.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="SO105" occupationStart="2026-01-12 07:05:42.0 MEZ" occupationEnd="2026-01-12 07:06:01.0 MEZ" trainSequenceID="6" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="IC108" occupationStart="2026-01-12 07:11:11.0 MEZ" occupationEnd="2026-01-12 07:11:33.0 MEZ" trainSequenceID="6" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="SO112" occupationStart="2026-01-12 07:13:22.0 MEZ" occupationEnd="2026-01-12 07:13:41.0 MEZ" trainSequenceID="6" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="IC114" occupationStart="2026-01-12 07:18:39.0 MEZ" occupationEnd="2026-01-12 07:18:58.0 MEZ" trainSequenceID="6" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="SO118" occupationStart="2026-01-12 07:20:42.0 MEZ" occupationEnd="2026-01-12 07:21:01.0 MEZ" trainSequenceID="6" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="IC121" occupationStart="2026-01-12 07:26:09.0 MEZ" occupationEnd="2026-01-12 07:26:28.0 MEZ" trainSequenceID="6" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S008" trainID="SO125" occupationStart="2026-01-12 07:28:12.0 MEZ" occupationEnd="2026-01-12 07:28:31.0 MEZ" trainSequenceID="6" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S009">
      <tDSectionOccupation tDSectionID="S009" trainID="IC101" occupationStart="2026-01-12 07:03:52.0 MEZ" occupationEnd="2026-01-12 07:04:14.0 MEZ" trainSequenceID="7" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="SO105" occupationStart="2026-01-12 07:05:56.0 MEZ" occupationEnd="2026-01-12 07:07:59.0 MEZ" trainSequenceID="7" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="IC108" occupationStart="2026-01-12 07:11:24.0 MEZ" occupationEnd="2026-01-12 07:11:49.0 MEZ" trainSequenceID="7" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="SO112" occupationStart="2026-01-12 07:13:36.0 MEZ" occupationEnd="2026-01-12 07:15:29.0 MEZ" trainSequenceID="7" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="IC114" occupationStart="2026-01-12 07:18:52.0 MEZ" occupationEnd="2026-01-12 07:19:14.0 MEZ" trainSequenceID="7" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="SO118" occupationStart="2026-01-12 07:20:56.0 MEZ" occupationEnd="2026-01-12 07:22:59.0 MEZ" trainSequenceID="7" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="IC121" occupationStart="2026-01-12 07:26:22.0 MEZ" occupationEnd="2026-01-12 07:26:44.0 MEZ" trainSequenceID="7" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S009" trainID="SO125" occupationStart="2026-01-12 07:28:26.0 MEZ" occupationEnd="2026-01-12 07:30:29.0 MEZ" trainSequenceID="7" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S010">
      <tDSectionOccupation tDSectionID="S010" trainID="IC101" occupationStart="2026-01-12 07:04:08.0 MEZ" occupationEnd="2026-01-12 07:04:27.0 MEZ" trainSequenceID="8" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="SO105" occupationStart="2026-01-12 07:07:46.0 MEZ" occupationEnd="2026-01-12 07:08:21.0 MEZ" trainSequenceID="8" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="IC108" occupationStart="2026-01-12 07:11:40.0 MEZ" occupationEnd="2026-01-12 07:12:02.0 MEZ" trainSequenceID="8" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="SO112" occupationStart="2026-01-12 07:15:16.0 MEZ" occupationEnd="2026-01-12 07:15:51.0 MEZ" trainSequenceID="8" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="IC114" occupationStart="2026-01-12 07:19:08.0 MEZ" occupationEnd="2026-01-12 07:19:27.0 MEZ" trainSequenceID="8" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="SO118" occupationStart="2026-01-12 07:22:46.0 MEZ" occupationEnd="2026-01-12 07:23:21.0 MEZ" trainSequenceID="8" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="IC121" occupationStart="2026-01-12 07:26:38.0 MEZ" occupationEnd="2026-01-12 07:26:57.0 MEZ" trainSequenceID="8" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S010" trainID="SO125" occupationStart="2026-01-12 07:30:16.0 MEZ" occupationEnd="2026-01-12 07:30:51.0 MEZ" trainSequenceID="8" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S011">
      <tDSectionOccupation tDSectionID="S011" trainID="IC101" occupationStart="2026-01-12 07:04:21.0 MEZ" occupationEnd="2026-01-12 07:05:04.0 MEZ" trainSequenceID="9" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="SO105" occupationStart="2026-01-12 07:08:16.0 MEZ" occupationEnd="2026-01-12 07:09:04.0 MEZ" trainSequenceID="9" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="IC108" occupationStart="2026-01-12 07:11:53.0 MEZ" occupationEnd="2026-01-12 07:12:39.0 MEZ" trainSequenceID="9" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="SO112" occupationStart="2026-01-12 07:15:46.0 MEZ" occupationEnd="2026-01-12 07:16:34.0 MEZ" trainSequenceID="9" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="IC114" occupationStart="2026-01-12 07:19:21.0 MEZ" occupationEnd="2026-01-12 07:20:04.0 MEZ" trainSequenceID="9" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="SO118" occupationStart="2026-01-12 07:23:16.0 MEZ" occupationEnd="2026-01-12 07:24:04.0 MEZ" trainSequenceID="9" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="IC121" occupationStart="2026-01-12 07:26:51.0 MEZ" occupationEnd="2026-01-12 07:27:34.0 MEZ" trainSequenceID="9" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S011" trainID="SO125" occupationStart="2026-01-12 07:30:46.0 MEZ" occupationEnd="2026-01-12 07:31:34.0 MEZ" trainSequenceID="9" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S012">
      <tDSectionOccupation tDSectionID="S012" trainID="IC101" occupationStart="2026-01-12 07:04:58.0 MEZ" occupationEnd="2026-01-12 07:05:41.0 MEZ" trainSequenceID="10" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="SO105" occupationStart="2026-01-12 07:09:00.0 MEZ" occupationEnd="2026-01-12 07:09:41.0 MEZ" trainSequenceID="10" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="IC108" occupationStart="2026-01-12 07:12:30.0 MEZ" occupationEnd="2026-01-12 07:13:16.0 MEZ" trainSequenceID="10" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="SO112" occupationStart="2026-01-12 07:16:30.0 MEZ" occupationEnd="2026-01-12 07:17:11.0 MEZ" trainSequenceID="10" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="IC114" occupationStart="2026-01-12 07:19:58.0 MEZ" occupationEnd="2026-01-12 07:20:41.0 MEZ" trainSequenceID="10" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="SO118" occupationStart="2026-01-12 07:24:00.0 MEZ" occupationEnd="2026-01-12 07:24:41.0 MEZ" trainSequenceID="10" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="IC121" occupationStart="2026-01-12 07:27:28.0 MEZ" occupationEnd="2026-01-12 07:28:11.0 MEZ" trainSequenceID="10" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S012" trainID="SO125" occupationStart="2026-01-12 07:31:30.0 MEZ" occupationEnd="2026-01-12 07:32:11.0 MEZ" trainSequenceID="10" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S013">
      <tDSectionOccupation tDSectionID="S013" trainID="IC101" occupationStart="2026-01-12 07:05:35.0 MEZ" occupationEnd="2026-01-12 07:06:19.0 MEZ" trainSequenceID="11" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="SO105" occupationStart="2026-01-12 07:09:38.0 MEZ" occupationEnd="2026-01-12 07:10:19.0 MEZ" trainSequenceID="11" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="IC108" occupationStart="2026-01-12 07:13:07.0 MEZ" occupationEnd="2026-01-12 07:13:54.0 MEZ" trainSequenceID="11" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="SO112" occupationStart="2026-01-12 07:17:08.0 MEZ" occupationEnd="2026-01-12 07:17:49.0 MEZ" trainSequenceID="11" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="IC114" occupationStart="2026-01-12 07:20:35.0 MEZ" occupationEnd="2026-01-12 07:21:19.0 MEZ" trainSequenceID="11" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="SO118" occupationStart="2026-01-12 07:24:38.0 MEZ" occupationEnd="2026-01-12 07:25:19.0 MEZ" trainSequenceID="11" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="IC121" occupationStart="2026-01-12 07:28:05.0 MEZ" occupationEnd="2026-01-12 07:28:49.0 MEZ" trainSequenceID="11" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S013" trainID="SO125" occupationStart="2026-01-12 07:32:08.0 MEZ" occupationEnd="2026-01-12 07:32:49.0 MEZ" trainSequenceID="11" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S014">
      <tDSectionOccupation tDSectionID="S014" trainID="IC101" occupationStart="2026-01-12 07:06:13.0 MEZ" occupationEnd="2026-01-12 07:06:56.0 MEZ" trainSequenceID="12" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="SO105" occupationStart="2026-01-12 07:10:15.0 MEZ" occupationEnd="2026-01-12 07:10:56.0 MEZ" trainSequenceID="12" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="IC108" occupationStart="2026-01-12 07:13:45.0 MEZ" occupationEnd="2026-01-12 07:14:31.0 MEZ" trainSequenceID="12" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="SO112" occupationStart="2026-01-12 07:17:45.0 MEZ" occupationEnd="2026-01-12 07:18:26.0 MEZ" trainSequenceID="12" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="IC114" occupationStart="2026-01-12 07:21:13.0 MEZ" occupationEnd="2026-01-12 07:21:56.0 MEZ" trainSequenceID="12" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="SO118" occupationStart="2026-01-12 07:25:15.0 MEZ" occupationEnd="2026-01-12 07:25:56.0 MEZ" trainSequenceID="12" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="IC121" occupationStart="2026-01-12 07:28:43.0 MEZ" occupationEnd="2026-01-12 07:29:26.0 MEZ" trainSequenceID="12" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S014" trainID="SO125" occupationStart="2026-01-12 07:32:45.0 MEZ" occupationEnd="2026-01-12 07:33:26.0 MEZ" trainSequenceID="12" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S015">
      <tDSectionOccupation tDSectionID="S015" trainID="IC101" occupationStart="2026-01-12 07:06:50.0 MEZ" occupationEnd="2026-01-12 07:07:09.0 MEZ" trainSequenceID="13" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="SO105" occupationStart="2026-01-12 07:10:52.0 MEZ" occupationEnd="2026-01-12 07:11:10.0 MEZ" trainSequenceID="13" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="IC108" occupationStart="2026-01-12 07:14:22.0 MEZ" occupationEnd="2026-01-12 07:14:43.0 MEZ" trainSequenceID="13" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="SO112" occupationStart="2026-01-12 07:18:22.0 MEZ" occupationEnd="2026-01-12 07:18:40.0 MEZ" trainSequenceID="13" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="IC114" occupationStart="2026-01-12 07:21:50.0 MEZ" occupationEnd="2026-01-12 07:22:09.0 MEZ" trainSequenceID="13" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="SO118" occupationStart="2026-01-12 07:25:52.0 MEZ" occupationEnd="2026-01-12 07:26:10.0 MEZ" trainSequenceID="13" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="IC121" occupationStart="2026-01-12 07:29:20.0 MEZ" occupationEnd="2026-01-12 07:29:39.0 MEZ" trainSequenceID="13" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S015" trainID="SO125" occupationStart="2026-01-12 07:33:22.0 MEZ" occupationEnd="2026-01-12 07:33:40.0 MEZ" trainSequenceID="13" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S016">
      <tDSectionOccupation tDSectionID="S016" trainID="SZ104" occupationStart="2026-01-12 07:01:30.0 MEZ" occupationEnd="2026-01-12 07:01:49.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="SH107" occupationStart="2026-01-12 07:05:40.0 MEZ" occupationEnd="2026-01-12 07:05:55.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="IC101" occupationStart="2026-01-12 07:07:03.0 MEZ" occupationEnd="2026-01-12 07:07:25.0 MEZ" trainSequenceID="14" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="SO105" occupationStart="2026-01-12 07:11:05.0 MEZ" occupationEnd="2026-01-12 07:12:59.0 MEZ" trainSequenceID="14" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="IC108" occupationStart="2026-01-12 07:14:35.0 MEZ" occupationEnd="2026-01-12 07:15:00.0 MEZ" trainSequenceID="14" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="SO112" occupationStart="2026-01-12 07:18:35.0 MEZ" occupationEnd="2026-01-12 07:20:39.0 MEZ" trainSequenceID="14" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="IC114" occupationStart="2026-01-12 07:22:03.0 MEZ" occupationEnd="2026-01-12 07:22:25.0 MEZ" trainSequenceID="14" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="SO118" occupationStart="2026-01-12 07:26:05.0 MEZ" occupationEnd="2026-01-12 07:27:59.0 MEZ" trainSequenceID="14" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="IC121" occupationStart="2026-01-12 07:29:33.0 MEZ" occupationEnd="2026-01-12 07:29:55.0 MEZ" trainSequenceID="14" trackSequenceID="8">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S016" trainID="SO125" occupationStart="2026-01-12 07:33:35.0 MEZ" occupationEnd="2026-01-12 07:35:29.0 MEZ" trainSequenceID="14" trackSequenceID="9">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S017">
      <tDSectionOccupation tDSectionID="S017" trainID="SZ104" occupationStart="2026-01-12 07:01:36.0 MEZ" occupationEnd="2026-01-12 07:02:11.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SH107" occupationStart="2026-01-12 07:05:46.0 MEZ" occupationEnd="2026-01-12 07:06:23.0 MEZ" trainSequenceID="1" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="IC101" occupationStart="2026-01-12 07:07:19.0 MEZ" occupationEnd="2026-01-12 07:07:37.0 MEZ" trainSequenceID="15" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO103" occupationStart="2026-01-12 07:08:51.0 MEZ" occupationEnd="2026-01-12 07:09:17.0 MEZ" trainSequenceID="5" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SZ111" occupationStart="2026-01-12 07:10:06.0 MEZ" occupationEnd="2026-01-12 07:10:42.0 MEZ" trainSequenceID="1" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO105" occupationStart="2026-01-12 07:12:46.0 MEZ" occupationEnd="2026-01-12 07:13:26.0 MEZ" trainSequenceID="15" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="IC108" occupationStart="2026-01-12 07:14:51.0 MEZ" occupationEnd="2026-01-12 07:15:12.0 MEZ" trainSequenceID="15" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO110" occupationStart="2026-01-12 07:16:21.0 MEZ" occupationEnd="2026-01-12 07:16:47.0 MEZ" trainSequenceID="5" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SZ117" occupationStart="2026-01-12 07:17:36.0 MEZ" occupationEnd="2026-01-12 07:18:12.0 MEZ" trainSequenceID="1" trackSequenceID="8">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO112" occupationStart="2026-01-12 07:20:26.0 MEZ" occupationEnd="2026-01-12 07:21:06.0 MEZ" trainSequenceID="15" trackSequenceID="9">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="IC114" occupationStart="2026-01-12 07:22:19.0 MEZ" occupationEnd="2026-01-12 07:22:37.0 MEZ" trainSequenceID="15" trackSequenceID="10">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO116" occupationStart="2026-01-12 07:23:51.0 MEZ" occupationEnd="2026-01-12 07:24:17.0 MEZ" trainSequenceID="5" trackSequenceID="11">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SZ124" occupationStart="2026-01-12 07:25:06.0 MEZ" occupationEnd="2026-01-12 07:25:42.0 MEZ" trainSequenceID="1" trackSequenceID="12">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO118" occupationStart="2026-01-12 07:27:46.0 MEZ" occupationEnd="2026-01-12 07:28:26.0 MEZ" trainSequenceID="15" trackSequenceID="13">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="IC121" occupationStart="2026-01-12 07:29:49.0 MEZ" occupationEnd="2026-01-12 07:30:07.0 MEZ" trainSequenceID="15" trackSequenceID="14">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SH120" occupationStart="2026-01-12 07:30:22.0 MEZ" occupationEnd="2026-01-12 07:30:55.0 MEZ" trainSequenceID="5" trackSequenceID="15">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO123" occupationStart="2026-01-12 07:32:09.0 MEZ" occupationEnd="2026-01-12 07:32:34.0 MEZ" trainSequenceID="5" trackSequenceID="16">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S017" trainID="SO125" occupationStart="2026-01-12 07:35:16.0 MEZ" occupationEnd="2026-01-12 07:35:56.0 MEZ" trainSequenceID="15" trackSequenceID="17">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S018">
      <tDSectionOccupation tDSectionID="S018" trainID="SZ104" occupationStart="2026-01-12 07:02:05.0 MEZ" occupationEnd="2026-01-12 07:03:03.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="IC101" occupationStart="2026-01-12 07:07:31.0 MEZ" occupationEnd="2026-01-12 07:08:24.0 MEZ" trainSequenceID="16" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="SZ111" occupationStart="2026-01-12 07:10:36.0 MEZ" occupationEnd="2026-01-12 07:11:34.0 MEZ" trainSequenceID="2" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="IC108" occupationStart="2026-01-12 07:15:03.0 MEZ" occupationEnd="2026-01-12 07:15:59.0 MEZ" trainSequenceID="16" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="SZ117" occupationStart="2026-01-12 07:18:06.0 MEZ" occupationEnd="2026-01-12 07:19:04.0 MEZ" trainSequenceID="2" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="IC114" occupationStart="2026-01-12 07:22:31.0 MEZ" occupationEnd="2026-01-12 07:23:24.0 MEZ" trainSequenceID="16" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="SZ124" occupationStart="2026-01-12 07:25:36.0 MEZ" occupationEnd="2026-01-12 07:26:34.0 MEZ" trainSequenceID="2" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S018" trainID="IC121" occupationStart="2026-01-12 07:30:01.0 MEZ" occupationEnd="2026-01-12 07:30:54.0 MEZ" trainSequenceID="16" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S019">
      <tDSectionOccupation tDSectionID="S019" trainID="SZ104" occupationStart="2026-01-12 07:02:59.0 MEZ" occupationEnd="2026-01-12 07:03:49.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="IC101" occupationStart="2026-01-12 07:08:18.0 MEZ" occupationEnd="2026-01-12 07:09:10.0 MEZ" trainSequenceID="17" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="SZ111" occupationStart="2026-01-12 07:11:30.0 MEZ" occupationEnd="2026-01-12 07:12:20.0 MEZ" trainSequenceID="3" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="IC108" occupationStart="2026-01-12 07:15:50.0 MEZ" occupationEnd="2026-01-12 07:16:45.0 MEZ" trainSequenceID="17" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="SZ117" occupationStart="2026-01-12 07:19:00.0 MEZ" occupationEnd="2026-01-12 07:19:50.0 MEZ" trainSequenceID="3" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="IC114" occupationStart="2026-01-12 07:23:18.0 MEZ" occupationEnd="2026-01-12 07:24:10.0 MEZ" trainSequenceID="17" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="SZ124" occupationStart="2026-01-12 07:26:30.0 MEZ" occupationEnd="2026-01-12 07:27:20.0 MEZ" trainSequenceID="3" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S019" trainID="IC121" occupationStart="2026-01-12 07:30:48.0 MEZ" occupationEnd="2026-01-12 07:31:40.0 MEZ" trainSequenceID="17" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S020">
      <tDSectionOccupation tDSectionID="S020" trainID="SZ104" occupationStart="2026-01-12 07:03:45.0 MEZ" occupationEnd="2026-01-12 07:04:36.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="IC101" occupationStart="2026-01-12 07:09:04.0 MEZ" occupationEnd="2026-01-12 07:09:57.0 MEZ" trainSequenceID="18" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="SZ111" occupationStart="2026-01-12 07:12:16.0 MEZ" occupationEnd="2026-01-12 07:13:07.0 MEZ" trainSequenceID="4" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="IC108" occupationStart="2026-01-12 07:16:36.0 MEZ" occupationEnd="2026-01-12 07:17:32.0 MEZ" trainSequenceID="18" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="SZ117" occupationStart="2026-01-12 07:19:46.0 MEZ" occupationEnd="2026-01-12 07:20:37.0 MEZ" trainSequenceID="4" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="IC114" occupationStart="2026-01-12 07:24:04.0 MEZ" occupationEnd="2026-01-12 07:24:57.0 MEZ" trainSequenceID="18" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="SZ124" occupationStart="2026-01-12 07:27:16.0 MEZ" occupationEnd="2026-01-12 07:28:07.0 MEZ" trainSequenceID="4" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S020" trainID="IC121" occupationStart="2026-01-12 07:31:34.0 MEZ" occupationEnd="2026-01-12 07:32:27.0 MEZ" trainSequenceID="18" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S021">
      <tDSectionOccupation tDSectionID="S021" trainID="SZ104" occupationStart="2026-01-12 07:04:32.0 MEZ" occupationEnd="2026-01-12 07:04:50.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="IC101" occupationStart="2026-01-12 07:09:51.0 MEZ" occupationEnd="2026-01-12 07:10:09.0 MEZ" trainSequenceID="19" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="SZ111" occupationStart="2026-01-12 07:13:03.0 MEZ" occupationEnd="2026-01-12 07:13:21.0 MEZ" trainSequenceID="5" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="IC108" occupationStart="2026-01-12 07:17:23.0 MEZ" occupationEnd="2026-01-12 07:17:44.0 MEZ" trainSequenceID="19" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="SZ117" occupationStart="2026-01-12 07:20:33.0 MEZ" occupationEnd="2026-01-12 07:20:51.0 MEZ" trainSequenceID="5" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="IC114" occupationStart="2026-01-12 07:24:51.0 MEZ" occupationEnd="2026-01-12 07:25:09.0 MEZ" trainSequenceID="19" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="SZ124" occupationStart="2026-01-12 07:28:03.0 MEZ" occupationEnd="2026-01-12 07:28:21.0 MEZ" trainSequenceID="5" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S021" trainID="IC121" occupationStart="2026-01-12 07:32:21.0 MEZ" occupationEnd="2026-01-12 07:32:39.0 MEZ" trainSequenceID="19" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S022">
      <tDSectionOccupation tDSectionID="S022" trainID="SZ104" occupationStart="2026-01-12 07:04:45.0 MEZ" occupationEnd="2026-01-12 07:06:39.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="IC101" occupationStart="2026-01-12 07:10:04.0 MEZ" occupationEnd="2026-01-12 07:10:26.0 MEZ" trainSequenceID="20" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="SZ111" occupationStart="2026-01-12 07:13:16.0 MEZ" occupationEnd="2026-01-12 07:15:09.0 MEZ" trainSequenceID="6" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="IC108" occupationStart="2026-01-12 07:17:35.0 MEZ" occupationEnd="2026-01-12 07:18:00.0 MEZ" trainSequenceID="20" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="SZ117" occupationStart="2026-01-12 07:20:46.0 MEZ" occupationEnd="2026-01-12 07:22:49.0 MEZ" trainSequenceID="6" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="IC114" occupationStart="2026-01-12 07:25:04.0 MEZ" occupationEnd="2026-01-12 07:25:26.0 MEZ" trainSequenceID="20" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="SZ124" occupationStart="2026-01-12 07:28:16.0 MEZ" occupationEnd="2026-01-12 07:30:09.0 MEZ" trainSequenceID="6" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S022" trainID="IC121" occupationStart="2026-01-12 07:32:34.0 MEZ" occupationEnd="2026-01-12 07:32:56.0 MEZ" trainSequenceID="20" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S023">
      <tDSectionOccupation tDSectionID="S023" trainID="SZ104" occupationStart="2026-01-12 07:06:26.0 MEZ" occupationEnd="2026-01-12 07:07:01.0 MEZ" trainSequenceID="7" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="IC101" occupationStart="2026-01-12 07:10:20.0 MEZ" occupationEnd="2026-01-12 07:10:38.0 MEZ" trainSequenceID="21" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="SZ111" occupationStart="2026-01-12 07:14:56.0 MEZ" occupationEnd="2026-01-12 07:15:31.0 MEZ" trainSequenceID="7" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="IC108" occupationStart="2026-01-12 07:17:51.0 MEZ" occupationEnd="2026-01-12 07:18:13.0 MEZ" trainSequenceID="21" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="SZ117" occupationStart="2026-01-12 07:22:36.0 MEZ" occupationEnd="2026-01-12 07:23:11.0 MEZ" trainSequenceID="7" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="IC114" occupationStart="2026-01-12 07:25:20.0 MEZ" occupationEnd="2026-01-12 07:25:38.0 MEZ" trainSequenceID="21" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="SZ124" occupationStart="2026-01-12 07:29:56.0 MEZ" occupationEnd="2026-01-12 07:30:31.0 MEZ" trainSequenceID="7" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S023" trainID="IC121" occupationStart="2026-01-12 07:32:50.0 MEZ" occupationEnd="2026-01-12 07:33:08.0 MEZ" trainSequenceID="21" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S024">
      <tDSectionOccupation tDSectionID="S024" trainID="SZ104" occupationStart="2026-01-12 07:06:55.0 MEZ" occupationEnd="2026-01-12 07:07:45.0 MEZ" trainSequenceID="8" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="IC101" occupationStart="2026-01-12 07:10:32.0 MEZ" occupationEnd="2026-01-12 07:11:17.0 MEZ" trainSequenceID="22" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="SZ111" occupationStart="2026-01-12 07:15:25.0 MEZ" occupationEnd="2026-01-12 07:16:15.0 MEZ" trainSequenceID="8" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="IC108" occupationStart="2026-01-12 07:18:04.0 MEZ" occupationEnd="2026-01-12 07:18:52.0 MEZ" trainSequenceID="22" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="SZ117" occupationStart="2026-01-12 07:23:05.0 MEZ" occupationEnd="2026-01-12 07:23:55.0 MEZ" trainSequenceID="8" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="IC114" occupationStart="2026-01-12 07:25:32.0 MEZ" occupationEnd="2026-01-12 07:26:17.0 MEZ" trainSequenceID="22" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="SZ124" occupationStart="2026-01-12 07:30:25.0 MEZ" occupationEnd="2026-01-12 07:31:15.0 MEZ" trainSequenceID="8" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S024" trainID="IC121" occupationStart="2026-01-12 07:33:02.0 MEZ" occupationEnd="2026-01-12 07:33:47.0 MEZ" trainSequenceID="22" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S025">
      <tDSectionOccupation tDSectionID="S025" trainID="SZ104" occupationStart="2026-01-12 07:07:41.0 MEZ" occupationEnd="2026-01-12 07:08:24.0 MEZ" trainSequenceID="9" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="IC101" occupationStart="2026-01-12 07:11:11.0 MEZ" occupationEnd="2026-01-12 07:11:56.0 MEZ" trainSequenceID="23" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="SZ111" occupationStart="2026-01-12 07:16:11.0 MEZ" occupationEnd="2026-01-12 07:16:54.0 MEZ" trainSequenceID="9" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="IC108" occupationStart="2026-01-12 07:18:43.0 MEZ" occupationEnd="2026-01-12 07:19:31.0 MEZ" trainSequenceID="23" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="SZ117" occupationStart="2026-01-12 07:23:51.0 MEZ" occupationEnd="2026-01-12 07:24:34.0 MEZ" trainSequenceID="9" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="IC114" occupationStart="2026-01-12 07:26:11.0 MEZ" occupationEnd="2026-01-12 07:26:56.0 MEZ" trainSequenceID="23" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="SZ124" occupationStart="2026-01-12 07:31:11.0 MEZ" occupationEnd="2026-01-12 07:31:54.0 MEZ" trainSequenceID="9" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S025" trainID="IC121" occupationStart="2026-01-12 07:33:41.0 MEZ" occupationEnd="2026-01-12 07:34:26.0 MEZ" trainSequenceID="23" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S026">
      <tDSectionOccupation tDSectionID="S026" trainID="SZ104" occupationStart="2026-01-12 07:08:20.0 MEZ" occupationEnd="2026-01-12 07:09:03.0 MEZ" trainSequenceID="10" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="IC101" occupationStart="2026-01-12 07:11:50.0 MEZ" occupationEnd="2026-01-12 07:12:35.0 MEZ" trainSequenceID="24" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="SZ111" occupationStart="2026-01-12 07:16:50.0 MEZ" occupationEnd="2026-01-12 07:17:33.0 MEZ" trainSequenceID="10" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="IC108" occupationStart="2026-01-12 07:19:22.0 MEZ" occupationEnd="2026-01-12 07:20:10.0 MEZ" trainSequenceID="24" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="SZ117" occupationStart="2026-01-12 07:24:30.0 MEZ" occupationEnd="2026-01-12 07:25:13.0 MEZ" trainSequenceID="10" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="IC114" occupationStart="2026-01-12 07:26:50.0 MEZ" occupationEnd="2026-01-12 07:27:35.0 MEZ" trainSequenceID="24" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="SZ124" occupationStart="2026-01-12 07:31:50.0 MEZ" occupationEnd="2026-01-12 07:32:33.0 MEZ" trainSequenceID="10" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S026" trainID="IC121" occupationStart="2026-01-12 07:34:20.0 MEZ" occupationEnd="2026-01-12 07:35:05.0 MEZ" trainSequenceID="24" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S027">
      <tDSectionOccupation tDSectionID="S027" trainID="SZ104" occupationStart="2026-01-12 07:08:59.0 MEZ" occupationEnd="2026-01-12 07:09:48.0 MEZ" trainSequenceID="11" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="IC101" occupationStart="2026-01-12 07:12:29.0 MEZ" occupationEnd="2026-01-12 07:13:22.0 MEZ" trainSequenceID="25" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="SZ111" occupationStart="2026-01-12 07:17:29.0 MEZ" occupationEnd="2026-01-12 07:18:18.0 MEZ" trainSequenceID="11" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="IC108" occupationStart="2026-01-12 07:20:01.0 MEZ" occupationEnd="2026-01-12 07:20:59.0 MEZ" trainSequenceID="25" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="SZ117" occupationStart="2026-01-12 07:25:09.0 MEZ" occupationEnd="2026-01-12 07:25:58.0 MEZ" trainSequenceID="11" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="IC114" occupationStart="2026-01-12 07:27:29.0 MEZ" occupationEnd="2026-01-12 07:28:22.0 MEZ" trainSequenceID="25" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="SZ124" occupationStart="2026-01-12 07:32:29.0 MEZ" occupationEnd="2026-01-12 07:33:18.0 MEZ" trainSequenceID="11" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S027" trainID="IC121" occupationStart="2026-01-12 07:34:59.0 MEZ" occupationEnd="2026-01-12 07:35:52.0 MEZ" trainSequenceID="25" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S028">
      <tDSectionOccupation tDSectionID="S028" trainID="SZ104" occupationStart="2026-01-12 07:09:42.0 MEZ" occupationEnd="2026-01-12 07:10:09.0 MEZ" trainSequenceID="12" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="IC101" occupationStart="2026-01-12 07:13:13.0 MEZ" occupationEnd="2026-01-12 07:13:43.0 MEZ" trainSequenceID="26" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="SZ111" occupationStart="2026-01-12 07:18:12.0 MEZ" occupationEnd="2026-01-12 07:18:39.0 MEZ" trainSequenceID="12" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="IC108" occupationStart="2026-01-12 07:20:44.0 MEZ" occupationEnd="2026-01-12 07:21:20.0 MEZ" trainSequenceID="26" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="SZ117" occupationStart="2026-01-12 07:25:52.0 MEZ" occupationEnd="2026-01-12 07:26:19.0 MEZ" trainSequenceID="12" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="IC114" occupationStart="2026-01-12 07:28:13.0 MEZ" occupationEnd="2026-01-12 07:28:43.0 MEZ" trainSequenceID="26" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="SZ124" occupationStart="2026-01-12 07:33:12.0 MEZ" occupationEnd="2026-01-12 07:33:39.0 MEZ" trainSequenceID="12" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S028" trainID="IC121" occupationStart="2026-01-12 07:35:43.0 MEZ" occupationEnd="2026-01-12 07:36:13.0 MEZ" trainSequenceID="26" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S029">
      <tDSectionOccupation tDSectionID="S029" trainID="SZ104" occupationStart="2026-01-12 07:10:02.0 MEZ" occupationEnd="2026-01-12 07:10:42.0 MEZ" trainSequenceID="13" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="IC101" occupationStart="2026-01-12 07:13:33.0 MEZ" occupationEnd="2026-01-12 07:14:15.0 MEZ" trainSequenceID="27" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="SZ111" occupationStart="2026-01-12 07:18:32.0 MEZ" occupationEnd="2026-01-12 07:19:12.0 MEZ" trainSequenceID="13" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="IC108" occupationStart="2026-01-12 07:21:05.0 MEZ" occupationEnd="2026-01-12 07:21:47.0 MEZ" trainSequenceID="27" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="SZ117" occupationStart="2026-01-12 07:26:12.0 MEZ" occupationEnd="2026-01-12 07:26:52.0 MEZ" trainSequenceID="13" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="IC114" occupationStart="2026-01-12 07:28:33.0 MEZ" occupationEnd="2026-01-12 07:29:15.0 MEZ" trainSequenceID="27" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="SZ124" occupationStart="2026-01-12 07:33:32.0 MEZ" occupationEnd="2026-01-12 07:34:12.0 MEZ" trainSequenceID="13" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S029" trainID="IC121" occupationStart="2026-01-12 07:36:03.0 MEZ" occupationEnd="2026-01-12 07:36:45.0 MEZ" trainSequenceID="27" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S033">
      <tDSectionOccupation tDSectionID="S033" trainID="SZ111" occupationStart="2026-01-12 07:10:00.0 MEZ" occupationEnd="2026-01-12 07:10:19.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S033" trainID="SZ117" occupationStart="2026-01-12 07:17:30.0 MEZ" occupationEnd="2026-01-12 07:17:49.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S033" trainID="SZ124" occupationStart="2026-01-12 07:25:00.0 MEZ" occupationEnd="2026-01-12 07:25:19.0 MEZ" trainSequenceID="0" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="south_Knooppunt" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S037">
      <tDSectionOccupation tDSectionID="S037" trainID="IC102" occupationStart="2026-01-12 07:14:03.0 MEZ" occupationEnd="2026-01-12 07:14:45.0 MEZ" trainSequenceID="27" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="SO103" occupationStart="2026-01-12 07:19:53.0 MEZ" occupationEnd="2026-01-12 07:20:32.0 MEZ" trainSequenceID="21" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="IC109" occupationStart="2026-01-12 07:22:13.0 MEZ" occupationEnd="2026-01-12 07:22:55.0 MEZ" trainSequenceID="27" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="SO110" occupationStart="2026-01-12 07:27:33.0 MEZ" occupationEnd="2026-01-12 07:28:12.0 MEZ" trainSequenceID="21" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="IC115" occupationStart="2026-01-12 07:29:09.0 MEZ" occupationEnd="2026-01-12 07:29:51.0 MEZ" trainSequenceID="27" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="SO116" occupationStart="2026-01-12 07:34:53.0 MEZ" occupationEnd="2026-01-12 07:35:32.0 MEZ" trainSequenceID="21" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="IC122" occupationStart="2026-01-12 07:36:34.0 MEZ" occupationEnd="2026-01-12 07:37:16.0 MEZ" trainSequenceID="27" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S037" trainID="SO123" occupationStart="2026-01-12 07:44:13.0 MEZ" occupationEnd="2026-01-12 07:44:52.0 MEZ" trainSequenceID="21" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S038">
      <tDSectionOccupation tDSectionID="S038" trainID="IC102" occupationStart="2026-01-12 07:13:43.0 MEZ" occupationEnd="2026-01-12 07:14:13.0 MEZ" trainSequenceID="26" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="SO103" occupationStart="2026-01-12 07:19:32.0 MEZ" occupationEnd="2026-01-12 07:19:59.0 MEZ" trainSequenceID="20" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="IC109" occupationStart="2026-01-12 07:21:53.0 MEZ" occupationEnd="2026-01-12 07:22:23.0 MEZ" trainSequenceID="26" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="SO110" occupationStart="2026-01-12 07:27:12.0 MEZ" occupationEnd="2026-01-12 07:27:39.0 MEZ" trainSequenceID="20" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="IC115" occupationStart="2026-01-12 07:28:48.0 MEZ" occupationEnd="2026-01-12 07:29:19.0 MEZ" trainSequenceID="26" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="SO116" occupationStart="2026-01-12 07:34:32.0 MEZ" occupationEnd="2026-01-12 07:34:59.0 MEZ" trainSequenceID="20" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="IC122" occupationStart="2026-01-12 07:36:14.0 MEZ" occupationEnd="2026-01-12 07:36:44.0 MEZ" trainSequenceID="26" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S038" trainID="SO123" occupationStart="2026-01-12 07:43:52.0 MEZ" occupationEnd="2026-01-12 07:44:19.0 MEZ" trainSequenceID="20" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S039">
      <tDSectionOccupation tDSectionID="S039" trainID="IC102" occupationStart="2026-01-12 07:12:56.0 MEZ" occupationEnd="2026-01-12 07:13:52.0 MEZ" trainSequenceID="25" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="SO103" occupationStart="2026-01-12 07:18:46.0 MEZ" occupationEnd="2026-01-12 07:19:38.0 MEZ" trainSequenceID="19" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="IC109" occupationStart="2026-01-12 07:21:06.0 MEZ" occupationEnd="2026-01-12 07:22:02.0 MEZ" trainSequenceID="25" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="SO110" occupationStart="2026-01-12 07:26:26.0 MEZ" occupationEnd="2026-01-12 07:27:18.0 MEZ" trainSequenceID="19" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="IC115" occupationStart="2026-01-12 07:28:00.0 MEZ" occupationEnd="2026-01-12 07:28:58.0 MEZ" trainSequenceID="25" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="SO116" occupationStart="2026-01-12 07:33:46.0 MEZ" occupationEnd="2026-01-12 07:34:38.0 MEZ" trainSequenceID="19" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="IC122" occupationStart="2026-01-12 07:35:26.0 MEZ" occupationEnd="2026-01-12 07:36:23.0 MEZ" trainSequenceID="25" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S039" trainID="SO123" occupationStart="2026-01-12 07:43:06.0 MEZ" occupationEnd="2026-01-12 07:43:58.0 MEZ" trainSequenceID="19" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S040">
      <tDSectionOccupation tDSectionID="S040" trainID="IC102" occupationStart="2026-01-12 07:12:15.0 MEZ" occupationEnd="2026-01-12 07:13:02.0 MEZ" trainSequenceID="24" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="SO103" occupationStart="2026-01-12 07:18:05.0 MEZ" occupationEnd="2026-01-12 07:18:50.0 MEZ" trainSequenceID="18" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="IC109" occupationStart="2026-01-12 07:20:25.0 MEZ" occupationEnd="2026-01-12 07:21:12.0 MEZ" trainSequenceID="24" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="SO110" occupationStart="2026-01-12 07:25:45.0 MEZ" occupationEnd="2026-01-12 07:26:30.0 MEZ" trainSequenceID="18" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="IC115" occupationStart="2026-01-12 07:27:18.0 MEZ" occupationEnd="2026-01-12 07:28:06.0 MEZ" trainSequenceID="24" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="SO116" occupationStart="2026-01-12 07:33:05.0 MEZ" occupationEnd="2026-01-12 07:33:50.0 MEZ" trainSequenceID="18" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="IC122" occupationStart="2026-01-12 07:34:45.0 MEZ" occupationEnd="2026-01-12 07:35:32.0 MEZ" trainSequenceID="24" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S040" trainID="SO123" occupationStart="2026-01-12 07:42:25.0 MEZ" occupationEnd="2026-01-12 07:43:10.0 MEZ" trainSequenceID="18" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S041">
      <tDSectionOccupation tDSectionID="S041" trainID="IC102" occupationStart="2026-01-12 07:11:34.0 MEZ" occupationEnd="2026-01-12 07:12:21.0 MEZ" trainSequenceID="23" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="SO103" occupationStart="2026-01-12 07:17:23.0 MEZ" occupationEnd="2026-01-12 07:18:09.0 MEZ" trainSequenceID="17" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="IC109" occupationStart="2026-01-12 07:19:44.0 MEZ" occupationEnd="2026-01-12 07:20:31.0 MEZ" trainSequenceID="23" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="SO110" occupationStart="2026-01-12 07:25:03.0 MEZ" occupationEnd="2026-01-12 07:25:49.0 MEZ" trainSequenceID="17" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="IC115" occupationStart="2026-01-12 07:26:37.0 MEZ" occupationEnd="2026-01-12 07:27:24.0 MEZ" trainSequenceID="23" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="SO116" occupationStart="2026-01-12 07:32:23.0 MEZ" occupationEnd="2026-01-12 07:33:09.0 MEZ" trainSequenceID="17" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="IC122" occupationStart="2026-01-12 07:34:04.0 MEZ" occupationEnd="2026-01-12 07:34:51.0 MEZ" trainSequenceID="23" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S041" trainID="SO123" occupationStart="2026-01-12 07:41:43.0 MEZ" occupationEnd="2026-01-12 07:42:29.0 MEZ" trainSequenceID="17" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S042">
      <tDSectionOccupation tDSectionID="S042" trainID="IC102" occupationStart="2026-01-12 07:10:52.0 MEZ" occupationEnd="2026-01-12 07:11:40.0 MEZ" trainSequenceID="22" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="SO103" occupationStart="2026-01-12 07:16:35.0 MEZ" occupationEnd="2026-01-12 07:17:27.0 MEZ" trainSequenceID="16" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="IC109" occupationStart="2026-01-12 07:19:02.0 MEZ" occupationEnd="2026-01-12 07:19:50.0 MEZ" trainSequenceID="22" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="SO110" occupationStart="2026-01-12 07:24:15.0 MEZ" occupationEnd="2026-01-12 07:25:07.0 MEZ" trainSequenceID="16" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="IC115" occupationStart="2026-01-12 07:25:55.0 MEZ" occupationEnd="2026-01-12 07:26:43.0 MEZ" trainSequenceID="22" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="SO116" occupationStart="2026-01-12 07:31:35.0 MEZ" occupationEnd="2026-01-12 07:32:27.0 MEZ" trainSequenceID="16" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="IC122" occupationStart="2026-01-12 07:33:22.0 MEZ" occupationEnd="2026-01-12 07:34:10.0 MEZ" trainSequenceID="22" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S042" trainID="SO123" occupationStart="2026-01-12 07:40:55.0 MEZ" occupationEnd="2026-01-12 07:41:47.0 MEZ" trainSequenceID="16" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S043">
      <tDSectionOccupation tDSectionID="S043" trainID="IC102" occupationStart="2026-01-12 07:10:39.0 MEZ" occupationEnd="2026-01-12 07:10:58.0 MEZ" trainSequenceID="21" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="SO103" occupationStart="2026-01-12 07:16:06.0 MEZ" occupationEnd="2026-01-12 07:16:41.0 MEZ" trainSequenceID="15" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="IC109" occupationStart="2026-01-12 07:18:49.0 MEZ" occupationEnd="2026-01-12 07:19:08.0 MEZ" trainSequenceID="21" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="SO110" occupationStart="2026-01-12 07:23:46.0 MEZ" occupationEnd="2026-01-12 07:24:21.0 MEZ" trainSequenceID="15" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="IC115" occupationStart="2026-01-12 07:25:43.0 MEZ" occupationEnd="2026-01-12 07:26:01.0 MEZ" trainSequenceID="21" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="SO116" occupationStart="2026-01-12 07:31:06.0 MEZ" occupationEnd="2026-01-12 07:31:41.0 MEZ" trainSequenceID="15" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="IC122" occupationStart="2026-01-12 07:33:09.0 MEZ" occupationEnd="2026-01-12 07:33:28.0 MEZ" trainSequenceID="21" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S043" trainID="SO123" occupationStart="2026-01-12 07:40:26.0 MEZ" occupationEnd="2026-01-12 07:41:01.0 MEZ" trainSequenceID="15" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S044">
      <tDSectionOccupation tDSectionID="S044" trainID="IC102" occupationStart="2026-01-12 07:10:23.0 MEZ" occupationEnd="2026-01-12 07:10:45.0 MEZ" trainSequenceID="20" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="SO103" occupationStart="2026-01-12 07:14:24.0 MEZ" occupationEnd="2026-01-12 07:16:19.0 MEZ" trainSequenceID="14" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="IC109" occupationStart="2026-01-12 07:18:33.0 MEZ" occupationEnd="2026-01-12 07:18:55.0 MEZ" trainSequenceID="20" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="SO110" occupationStart="2026-01-12 07:22:04.0 MEZ" occupationEnd="2026-01-12 07:23:59.0 MEZ" trainSequenceID="14" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="IC115" occupationStart="2026-01-12 07:25:25.0 MEZ" occupationEnd="2026-01-12 07:25:49.0 MEZ" trainSequenceID="20" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="SO116" occupationStart="2026-01-12 07:29:24.0 MEZ" occupationEnd="2026-01-12 07:31:19.0 MEZ" trainSequenceID="14" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="IC122" occupationStart="2026-01-12 07:32:53.0 MEZ" occupationEnd="2026-01-12 07:33:15.0 MEZ" trainSequenceID="20" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S044" trainID="SO123" occupationStart="2026-01-12 07:38:44.0 MEZ" occupationEnd="2026-01-12 07:40:39.0 MEZ" trainSequenceID="14" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S045">
      <tDSectionOccupation tDSectionID="S045" trainID="IC102" occupationStart="2026-01-12 07:10:11.0 MEZ" occupationEnd="2026-01-12 07:10:29.0 MEZ" trainSequenceID="19" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="SO103" occupationStart="2026-01-12 07:14:11.0 MEZ" occupationEnd="2026-01-12 07:14:29.0 MEZ" trainSequenceID="13" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="IC109" occupationStart="2026-01-12 07:18:21.0 MEZ" occupationEnd="2026-01-12 07:18:39.0 MEZ" trainSequenceID="19" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="SO110" occupationStart="2026-01-12 07:21:51.0 MEZ" occupationEnd="2026-01-12 07:22:09.0 MEZ" trainSequenceID="13" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="IC115" occupationStart="2026-01-12 07:25:11.0 MEZ" occupationEnd="2026-01-12 07:25:32.0 MEZ" trainSequenceID="19" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="SO116" occupationStart="2026-01-12 07:29:11.0 MEZ" occupationEnd="2026-01-12 07:29:29.0 MEZ" trainSequenceID="13" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="IC122" occupationStart="2026-01-12 07:32:41.0 MEZ" occupationEnd="2026-01-12 07:32:59.0 MEZ" trainSequenceID="19" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S045" trainID="SO123" occupationStart="2026-01-12 07:38:31.0 MEZ" occupationEnd="2026-01-12 07:38:49.0 MEZ" trainSequenceID="13" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S046">
      <tDSectionOccupation tDSectionID="S046" trainID="IC102" occupationStart="2026-01-12 07:09:33.0 MEZ" occupationEnd="2026-01-12 07:10:17.0 MEZ" trainSequenceID="18" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="SO103" occupationStart="2026-01-12 07:13:34.0 MEZ" occupationEnd="2026-01-12 07:14:15.0 MEZ" trainSequenceID="12" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="IC109" occupationStart="2026-01-12 07:17:43.0 MEZ" occupationEnd="2026-01-12 07:18:27.0 MEZ" trainSequenceID="18" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="SO110" occupationStart="2026-01-12 07:21:14.0 MEZ" occupationEnd="2026-01-12 07:21:55.0 MEZ" trainSequenceID="12" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="IC115" occupationStart="2026-01-12 07:24:33.0 MEZ" occupationEnd="2026-01-12 07:25:17.0 MEZ" trainSequenceID="18" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="SO116" occupationStart="2026-01-12 07:28:34.0 MEZ" occupationEnd="2026-01-12 07:29:15.0 MEZ" trainSequenceID="12" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="IC122" occupationStart="2026-01-12 07:32:03.0 MEZ" occupationEnd="2026-01-12 07:32:47.0 MEZ" trainSequenceID="18" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S046" trainID="SO123" occupationStart="2026-01-12 07:37:54.0 MEZ" occupationEnd="2026-01-12 07:38:35.0 MEZ" trainSequenceID="12" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S047">
      <tDSectionOccupation tDSectionID="S047" trainID="IC102" occupationStart="2026-01-12 07:08:56.0 MEZ" occupationEnd="2026-01-12 07:09:39.0 MEZ" trainSequenceID="17" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="SO103" occupationStart="2026-01-12 07:12:56.0 MEZ" occupationEnd="2026-01-12 07:13:37.0 MEZ" trainSequenceID="11" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="IC109" occupationStart="2026-01-12 07:17:06.0 MEZ" occupationEnd="2026-01-12 07:17:49.0 MEZ" trainSequenceID="17" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="SO110" occupationStart="2026-01-12 07:20:36.0 MEZ" occupationEnd="2026-01-12 07:21:17.0 MEZ" trainSequenceID="11" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="IC115" occupationStart="2026-01-12 07:23:56.0 MEZ" occupationEnd="2026-01-12 07:24:39.0 MEZ" trainSequenceID="17" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="SO116" occupationStart="2026-01-12 07:27:56.0 MEZ" occupationEnd="2026-01-12 07:28:37.0 MEZ" trainSequenceID="11" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="IC122" occupationStart="2026-01-12 07:31:26.0 MEZ" occupationEnd="2026-01-12 07:32:09.0 MEZ" trainSequenceID="17" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S047" trainID="SO123" occupationStart="2026-01-12 07:37:16.0 MEZ" occupationEnd="2026-01-12 07:37:57.0 MEZ" trainSequenceID="11" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S048">
      <tDSectionOccupation tDSectionID="S048" trainID="IC102" occupationStart="2026-01-12 07:08:19.0 MEZ" occupationEnd="2026-01-12 07:09:02.0 MEZ" trainSequenceID="16" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="SO103" occupationStart="2026-01-12 07:12:19.0 MEZ" occupationEnd="2026-01-12 07:13:00.0 MEZ" trainSequenceID="10" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="IC109" occupationStart="2026-01-12 07:16:29.0 MEZ" occupationEnd="2026-01-12 07:17:12.0 MEZ" trainSequenceID="16" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="SO110" occupationStart="2026-01-12 07:19:59.0 MEZ" occupationEnd="2026-01-12 07:20:40.0 MEZ" trainSequenceID="10" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="IC115" occupationStart="2026-01-12 07:23:19.0 MEZ" occupationEnd="2026-01-12 07:24:02.0 MEZ" trainSequenceID="16" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="SO116" occupationStart="2026-01-12 07:27:19.0 MEZ" occupationEnd="2026-01-12 07:28:00.0 MEZ" trainSequenceID="10" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="IC122" occupationStart="2026-01-12 07:30:49.0 MEZ" occupationEnd="2026-01-12 07:31:32.0 MEZ" trainSequenceID="16" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S048" trainID="SO123" occupationStart="2026-01-12 07:36:39.0 MEZ" occupationEnd="2026-01-12 07:37:20.0 MEZ" trainSequenceID="10" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S049">
      <tDSectionOccupation tDSectionID="S049" trainID="IC102" occupationStart="2026-01-12 07:07:42.0 MEZ" occupationEnd="2026-01-12 07:08:25.0 MEZ" trainSequenceID="15" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="SO103" occupationStart="2026-01-12 07:11:35.0 MEZ" occupationEnd="2026-01-12 07:12:23.0 MEZ" trainSequenceID="9" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="IC109" occupationStart="2026-01-12 07:15:52.0 MEZ" occupationEnd="2026-01-12 07:16:35.0 MEZ" trainSequenceID="15" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="SO110" occupationStart="2026-01-12 07:19:15.0 MEZ" occupationEnd="2026-01-12 07:20:03.0 MEZ" trainSequenceID="9" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="IC115" occupationStart="2026-01-12 07:22:42.0 MEZ" occupationEnd="2026-01-12 07:23:25.0 MEZ" trainSequenceID="15" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="SO116" occupationStart="2026-01-12 07:26:35.0 MEZ" occupationEnd="2026-01-12 07:27:23.0 MEZ" trainSequenceID="9" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="IC122" occupationStart="2026-01-12 07:30:12.0 MEZ" occupationEnd="2026-01-12 07:30:55.0 MEZ" trainSequenceID="15" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S049" trainID="SO123" occupationStart="2026-01-12 07:35:55.0 MEZ" occupationEnd="2026-01-12 07:36:43.0 MEZ" trainSequenceID="9" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S050">
      <tDSectionOccupation tDSectionID="S050" trainID="IC102" occupationStart="2026-01-12 07:07:29.0 MEZ" occupationEnd="2026-01-12 07:07:48.0 MEZ" trainSequenceID="14" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="SO103" occupationStart="2026-01-12 07:11:06.0 MEZ" occupationEnd="2026-01-12 07:11:41.0 MEZ" trainSequenceID="8" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="IC109" occupationStart="2026-01-12 07:15:39.0 MEZ" occupationEnd="2026-01-12 07:15:58.0 MEZ" trainSequenceID="14" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="SO110" occupationStart="2026-01-12 07:18:46.0 MEZ" occupationEnd="2026-01-12 07:19:21.0 MEZ" trainSequenceID="8" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="IC115" occupationStart="2026-01-12 07:22:29.0 MEZ" occupationEnd="2026-01-12 07:22:48.0 MEZ" trainSequenceID="14" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="SO116" occupationStart="2026-01-12 07:26:06.0 MEZ" occupationEnd="2026-01-12 07:26:41.0 MEZ" trainSequenceID="8" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="IC122" occupationStart="2026-01-12 07:29:59.0 MEZ" occupationEnd="2026-01-12 07:30:18.0 MEZ" trainSequenceID="14" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S050" trainID="SO123" occupationStart="2026-01-12 07:35:26.0 MEZ" occupationEnd="2026-01-12 07:36:01.0 MEZ" trainSequenceID="8" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S051">
      <tDSectionOccupation tDSectionID="S051" trainID="IC102" occupationStart="2026-01-12 07:07:13.0 MEZ" occupationEnd="2026-01-12 07:07:35.0 MEZ" trainSequenceID="13" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="SO103" occupationStart="2026-01-12 07:09:19.0 MEZ" occupationEnd="2026-01-12 07:11:19.0 MEZ" trainSequenceID="7" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="IC109" occupationStart="2026-01-12 07:15:23.0 MEZ" occupationEnd="2026-01-12 07:15:45.0 MEZ" trainSequenceID="13" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="SO110" occupationStart="2026-01-12 07:16:49.0 MEZ" occupationEnd="2026-01-12 07:18:59.0 MEZ" trainSequenceID="7" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="IC115" occupationStart="2026-01-12 07:22:13.0 MEZ" occupationEnd="2026-01-12 07:22:35.0 MEZ" trainSequenceID="13" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="SO116" occupationStart="2026-01-12 07:24:19.0 MEZ" occupationEnd="2026-01-12 07:26:19.0 MEZ" trainSequenceID="7" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="IC122" occupationStart="2026-01-12 07:29:43.0 MEZ" occupationEnd="2026-01-12 07:30:05.0 MEZ" trainSequenceID="13" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="SH120" occupationStart="2026-01-12 07:31:00.0 MEZ" occupationEnd="2026-01-12 07:31:40.0 MEZ" trainSequenceID="7" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S051" trainID="SO123" occupationStart="2026-01-12 07:32:36.0 MEZ" occupationEnd="2026-01-12 07:35:39.0 MEZ" trainSequenceID="7" trackSequenceID="8">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S052">
      <tDSectionOccupation tDSectionID="S052" trainID="IC102" occupationStart="2026-01-12 07:07:00.0 MEZ" occupationEnd="2026-01-12 07:07:19.0 MEZ" trainSequenceID="12" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SO103" occupationStart="2026-01-12 07:09:09.0 MEZ" occupationEnd="2026-01-12 07:09:26.0 MEZ" trainSequenceID="6" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SZ106" occupationStart="2026-01-12 07:11:02.0 MEZ" occupationEnd="2026-01-12 07:11:31.0 MEZ" trainSequenceID="12" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="IC109" occupationStart="2026-01-12 07:15:10.0 MEZ" occupationEnd="2026-01-12 07:15:29.0 MEZ" trainSequenceID="12" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SO110" occupationStart="2026-01-12 07:16:39.0 MEZ" occupationEnd="2026-01-12 07:16:56.0 MEZ" trainSequenceID="6" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SZ113" occupationStart="2026-01-12 07:18:32.0 MEZ" occupationEnd="2026-01-12 07:19:01.0 MEZ" trainSequenceID="12" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="IC115" occupationStart="2026-01-12 07:22:00.0 MEZ" occupationEnd="2026-01-12 07:22:19.0 MEZ" trainSequenceID="12" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SO116" occupationStart="2026-01-12 07:24:09.0 MEZ" occupationEnd="2026-01-12 07:24:26.0 MEZ" trainSequenceID="6" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SZ119" occupationStart="2026-01-12 07:26:02.0 MEZ" occupationEnd="2026-01-12 07:26:31.0 MEZ" trainSequenceID="12" trackSequenceID="8">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="IC122" occupationStart="2026-01-12 07:29:30.0 MEZ" occupationEnd="2026-01-12 07:29:49.0 MEZ" trainSequenceID="12" trackSequenceID="9">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SH120" occupationStart="2026-01-12 07:30:50.0 MEZ" occupationEnd="2026-01-12 07:31:04.0 MEZ" trainSequenceID="6" trackSequenceID="10">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SO123" occupationStart="2026-01-12 07:32:26.0 MEZ" occupationEnd="2026-01-12 07:32:44.0 MEZ" trainSequenceID="6" trackSequenceID="11">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="crossover" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S052" trainID="SZ126" occupationStart="2026-01-12 07:34:36.0 MEZ" occupationEnd="2026-01-12 07:35:05.0 MEZ" trainSequenceID="12" trackSequenceID="12">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S053">
      <tDSectionOccupation tDSectionID="S053" trainID="IC102" occupationStart="2026-01-12 07:06:14.0 MEZ" occupationEnd="2026-01-12 07:07:06.0 MEZ" trainSequenceID="11" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="SZ106" occupationStart="2026-01-12 07:10:15.0 MEZ" occupationEnd="2026-01-12 07:11:07.0 MEZ" trainSequenceID="11" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="IC109" occupationStart="2026-01-12 07:14:24.0 MEZ" occupationEnd="2026-01-12 07:15:16.0 MEZ" trainSequenceID="11" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="SZ113" occupationStart="2026-01-12 07:17:45.0 MEZ" occupationEnd="2026-01-12 07:18:37.0 MEZ" trainSequenceID="11" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="IC115" occupationStart="2026-01-12 07:21:14.0 MEZ" occupationEnd="2026-01-12 07:22:06.0 MEZ" trainSequenceID="11" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="SZ119" occupationStart="2026-01-12 07:25:15.0 MEZ" occupationEnd="2026-01-12 07:26:07.0 MEZ" trainSequenceID="11" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="IC122" occupationStart="2026-01-12 07:28:44.0 MEZ" occupationEnd="2026-01-12 07:29:36.0 MEZ" trainSequenceID="11" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S053" trainID="SZ126" occupationStart="2026-01-12 07:33:49.0 MEZ" occupationEnd="2026-01-12 07:34:40.0 MEZ" trainSequenceID="11" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S054">
      <tDSectionOccupation tDSectionID="S054" trainID="IC102" occupationStart="2026-01-12 07:05:27.0 MEZ" occupationEnd="2026-01-12 07:06:20.0 MEZ" trainSequenceID="10" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="SZ106" occupationStart="2026-01-12 07:09:29.0 MEZ" occupationEnd="2026-01-12 07:10:19.0 MEZ" trainSequenceID="10" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="IC109" occupationStart="2026-01-12 07:13:37.0 MEZ" occupationEnd="2026-01-12 07:14:30.0 MEZ" trainSequenceID="10" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="SZ113" occupationStart="2026-01-12 07:16:59.0 MEZ" occupationEnd="2026-01-12 07:17:49.0 MEZ" trainSequenceID="10" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="IC115" occupationStart="2026-01-12 07:20:27.0 MEZ" occupationEnd="2026-01-12 07:21:20.0 MEZ" trainSequenceID="10" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="SZ119" occupationStart="2026-01-12 07:24:29.0 MEZ" occupationEnd="2026-01-12 07:25:19.0 MEZ" trainSequenceID="10" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="IC122" occupationStart="2026-01-12 07:27:57.0 MEZ" occupationEnd="2026-01-12 07:28:50.0 MEZ" trainSequenceID="10" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S054" trainID="SZ126" occupationStart="2026-01-12 07:33:02.0 MEZ" occupationEnd="2026-01-12 07:33:52.0 MEZ" trainSequenceID="10" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S055">
      <tDSectionOccupation tDSectionID="S055" trainID="IC102" occupationStart="2026-01-12 07:04:41.0 MEZ" occupationEnd="2026-01-12 07:05:33.0 MEZ" trainSequenceID="9" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="SZ106" occupationStart="2026-01-12 07:08:35.0 MEZ" occupationEnd="2026-01-12 07:09:33.0 MEZ" trainSequenceID="9" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="IC109" occupationStart="2026-01-12 07:12:51.0 MEZ" occupationEnd="2026-01-12 07:13:43.0 MEZ" trainSequenceID="9" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="SZ113" occupationStart="2026-01-12 07:16:05.0 MEZ" occupationEnd="2026-01-12 07:17:03.0 MEZ" trainSequenceID="9" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="IC115" occupationStart="2026-01-12 07:19:41.0 MEZ" occupationEnd="2026-01-12 07:20:33.0 MEZ" trainSequenceID="9" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="SZ119" occupationStart="2026-01-12 07:23:35.0 MEZ" occupationEnd="2026-01-12 07:24:33.0 MEZ" trainSequenceID="9" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="IC122" occupationStart="2026-01-12 07:27:11.0 MEZ" occupationEnd="2026-01-12 07:28:03.0 MEZ" trainSequenceID="9" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S055" trainID="SZ126" occupationStart="2026-01-12 07:32:09.0 MEZ" occupationEnd="2026-01-12 07:33:06.0 MEZ" trainSequenceID="9" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S056">
      <tDSectionOccupation tDSectionID="S056" trainID="IC102" occupationStart="2026-01-12 07:04:28.0 MEZ" occupationEnd="2026-01-12 07:04:47.0 MEZ" trainSequenceID="8" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="SZ106" occupationStart="2026-01-12 07:08:06.0 MEZ" occupationEnd="2026-01-12 07:08:41.0 MEZ" trainSequenceID="8" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="IC109" occupationStart="2026-01-12 07:12:38.0 MEZ" occupationEnd="2026-01-12 07:12:57.0 MEZ" trainSequenceID="8" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="SZ113" occupationStart="2026-01-12 07:15:36.0 MEZ" occupationEnd="2026-01-12 07:16:11.0 MEZ" trainSequenceID="8" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="IC115" occupationStart="2026-01-12 07:19:28.0 MEZ" occupationEnd="2026-01-12 07:19:47.0 MEZ" trainSequenceID="8" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="SZ119" occupationStart="2026-01-12 07:23:06.0 MEZ" occupationEnd="2026-01-12 07:23:41.0 MEZ" trainSequenceID="8" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="IC122" occupationStart="2026-01-12 07:26:58.0 MEZ" occupationEnd="2026-01-12 07:27:17.0 MEZ" trainSequenceID="8" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S056" trainID="SZ126" occupationStart="2026-01-12 07:31:40.0 MEZ" occupationEnd="2026-01-12 07:32:14.0 MEZ" trainSequenceID="8" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S057">
      <tDSectionOccupation tDSectionID="S057" trainID="IC102" occupationStart="2026-01-12 07:04:12.0 MEZ" occupationEnd="2026-01-12 07:04:34.0 MEZ" trainSequenceID="7" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="SZ106" occupationStart="2026-01-12 07:06:16.0 MEZ" occupationEnd="2026-01-12 07:08:19.0 MEZ" trainSequenceID="7" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="IC109" occupationStart="2026-01-12 07:12:22.0 MEZ" occupationEnd="2026-01-12 07:12:44.0 MEZ" trainSequenceID="7" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="SZ113" occupationStart="2026-01-12 07:14:09.0 MEZ" occupationEnd="2026-01-12 07:15:49.0 MEZ" trainSequenceID="7" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="IC115" occupationStart="2026-01-12 07:19:12.0 MEZ" occupationEnd="2026-01-12 07:19:34.0 MEZ" trainSequenceID="7" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="SZ119" occupationStart="2026-01-12 07:21:16.0 MEZ" occupationEnd="2026-01-12 07:23:19.0 MEZ" trainSequenceID="7" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="IC122" occupationStart="2026-01-12 07:26:42.0 MEZ" occupationEnd="2026-01-12 07:27:04.0 MEZ" trainSequenceID="7" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S057" trainID="SZ126" occupationStart="2026-01-12 07:30:26.0 MEZ" occupationEnd="2026-01-12 07:31:53.0 MEZ" trainSequenceID="7" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S058">
      <tDSectionOccupation tDSectionID="S058" trainID="IC102" occupationStart="2026-01-12 07:03:59.0 MEZ" occupationEnd="2026-01-12 07:04:18.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="SZ106" occupationStart="2026-01-12 07:06:02.0 MEZ" occupationEnd="2026-01-12 07:06:20.0 MEZ" trainSequenceID="6" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="IC109" occupationStart="2026-01-12 07:12:09.0 MEZ" occupationEnd="2026-01-12 07:12:28.0 MEZ" trainSequenceID="6" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="SZ113" occupationStart="2026-01-12 07:13:56.0 MEZ" occupationEnd="2026-01-12 07:14:14.0 MEZ" trainSequenceID="6" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="IC115" occupationStart="2026-01-12 07:18:59.0 MEZ" occupationEnd="2026-01-12 07:19:18.0 MEZ" trainSequenceID="6" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="SZ119" occupationStart="2026-01-12 07:21:02.0 MEZ" occupationEnd="2026-01-12 07:21:20.0 MEZ" trainSequenceID="6" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="IC122" occupationStart="2026-01-12 07:26:29.0 MEZ" occupationEnd="2026-01-12 07:26:48.0 MEZ" trainSequenceID="6" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S058" trainID="SZ126" occupationStart="2026-01-12 07:30:12.0 MEZ" occupationEnd="2026-01-12 07:30:30.0 MEZ" trainSequenceID="6" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S059">
      <tDSectionOccupation tDSectionID="S059" trainID="IC102" occupationStart="2026-01-12 07:03:20.0 MEZ" occupationEnd="2026-01-12 07:04:05.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="SZ106" occupationStart="2026-01-12 07:05:23.0 MEZ" occupationEnd="2026-01-12 07:06:06.0 MEZ" trainSequenceID="5" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="IC109" occupationStart="2026-01-12 07:11:30.0 MEZ" occupationEnd="2026-01-12 07:12:15.0 MEZ" trainSequenceID="5" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="SZ113" occupationStart="2026-01-12 07:13:17.0 MEZ" occupationEnd="2026-01-12 07:13:59.0 MEZ" trainSequenceID="5" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="IC115" occupationStart="2026-01-12 07:18:20.0 MEZ" occupationEnd="2026-01-12 07:19:05.0 MEZ" trainSequenceID="5" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="SZ119" occupationStart="2026-01-12 07:20:23.0 MEZ" occupationEnd="2026-01-12 07:21:06.0 MEZ" trainSequenceID="5" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="IC122" occupationStart="2026-01-12 07:25:50.0 MEZ" occupationEnd="2026-01-12 07:26:35.0 MEZ" trainSequenceID="5" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S059" trainID="SZ126" occupationStart="2026-01-12 07:29:33.0 MEZ" occupationEnd="2026-01-12 07:30:16.0 MEZ" trainSequenceID="5" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S060">
      <tDSectionOccupation tDSectionID="S060" trainID="IC102" occupationStart="2026-01-12 07:02:42.0 MEZ" occupationEnd="2026-01-12 07:03:26.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="SZ106" occupationStart="2026-01-12 07:04:44.0 MEZ" occupationEnd="2026-01-12 07:05:27.0 MEZ" trainSequenceID="4" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="IC109" occupationStart="2026-01-12 07:10:52.0 MEZ" occupationEnd="2026-01-12 07:11:36.0 MEZ" trainSequenceID="4" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="SZ113" occupationStart="2026-01-12 07:12:38.0 MEZ" occupationEnd="2026-01-12 07:13:21.0 MEZ" trainSequenceID="4" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="IC115" occupationStart="2026-01-12 07:17:42.0 MEZ" occupationEnd="2026-01-12 07:18:26.0 MEZ" trainSequenceID="4" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="SZ119" occupationStart="2026-01-12 07:19:44.0 MEZ" occupationEnd="2026-01-12 07:20:27.0 MEZ" trainSequenceID="4" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="IC122" occupationStart="2026-01-12 07:25:12.0 MEZ" occupationEnd="2026-01-12 07:25:56.0 MEZ" trainSequenceID="4" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S060" trainID="SZ126" occupationStart="2026-01-12 07:28:54.0 MEZ" occupationEnd="2026-01-12 07:29:37.0 MEZ" trainSequenceID="4" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S061">
      <tDSectionOccupation tDSectionID="S061" trainID="IC102" occupationStart="2026-01-12 07:02:03.0 MEZ" occupationEnd="2026-01-12 07:02:48.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="SZ106" occupationStart="2026-01-12 07:04:06.0 MEZ" occupationEnd="2026-01-12 07:04:48.0 MEZ" trainSequenceID="3" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="IC109" occupationStart="2026-01-12 07:10:13.0 MEZ" occupationEnd="2026-01-12 07:10:58.0 MEZ" trainSequenceID="3" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="SZ113" occupationStart="2026-01-12 07:11:59.0 MEZ" occupationEnd="2026-01-12 07:12:42.0 MEZ" trainSequenceID="3" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="IC115" occupationStart="2026-01-12 07:17:03.0 MEZ" occupationEnd="2026-01-12 07:17:48.0 MEZ" trainSequenceID="3" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="SZ119" occupationStart="2026-01-12 07:19:06.0 MEZ" occupationEnd="2026-01-12 07:19:48.0 MEZ" trainSequenceID="3" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="IC122" occupationStart="2026-01-12 07:24:33.0 MEZ" occupationEnd="2026-01-12 07:25:18.0 MEZ" trainSequenceID="3" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S061" trainID="SZ126" occupationStart="2026-01-12 07:28:16.0 MEZ" occupationEnd="2026-01-12 07:28:58.0 MEZ" trainSequenceID="3" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S062">
      <tDSectionOccupation tDSectionID="S062" trainID="IC102" occupationStart="2026-01-12 07:01:11.0 MEZ" occupationEnd="2026-01-12 07:02:09.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="SZ106" occupationStart="2026-01-12 07:03:15.0 MEZ" occupationEnd="2026-01-12 07:04:09.0 MEZ" trainSequenceID="2" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="IC109" occupationStart="2026-01-12 07:09:21.0 MEZ" occupationEnd="2026-01-12 07:10:19.0 MEZ" trainSequenceID="2" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="SZ113" occupationStart="2026-01-12 07:11:09.0 MEZ" occupationEnd="2026-01-12 07:12:03.0 MEZ" trainSequenceID="2" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="IC115" occupationStart="2026-01-12 07:16:11.0 MEZ" occupationEnd="2026-01-12 07:17:09.0 MEZ" trainSequenceID="2" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="SZ119" occupationStart="2026-01-12 07:18:15.0 MEZ" occupationEnd="2026-01-12 07:19:09.0 MEZ" trainSequenceID="2" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="IC122" occupationStart="2026-01-12 07:23:41.0 MEZ" occupationEnd="2026-01-12 07:24:39.0 MEZ" trainSequenceID="2" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S062" trainID="SZ126" occupationStart="2026-01-12 07:27:25.0 MEZ" occupationEnd="2026-01-12 07:28:19.0 MEZ" trainSequenceID="2" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S063">
      <tDSectionOccupation tDSectionID="S063" trainID="IC102" occupationStart="2026-01-12 07:00:38.0 MEZ" occupationEnd="2026-01-12 07:01:21.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="SZ106" occupationStart="2026-01-12 07:02:46.0 MEZ" occupationEnd="2026-01-12 07:03:22.0 MEZ" trainSequenceID="1" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="IC109" occupationStart="2026-01-12 07:08:48.0 MEZ" occupationEnd="2026-01-12 07:09:31.0 MEZ" trainSequenceID="1" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="SZ113" occupationStart="2026-01-12 07:10:34.0 MEZ" occupationEnd="2026-01-12 07:11:15.0 MEZ" trainSequenceID="1" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="IC115" occupationStart="2026-01-12 07:15:38.0 MEZ" occupationEnd="2026-01-12 07:16:21.0 MEZ" trainSequenceID="1" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="SZ119" occupationStart="2026-01-12 07:17:46.0 MEZ" occupationEnd="2026-01-12 07:18:22.0 MEZ" trainSequenceID="1" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="IC122" occupationStart="2026-01-12 07:23:08.0 MEZ" occupationEnd="2026-01-12 07:23:51.0 MEZ" trainSequenceID="1" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S063" trainID="SZ126" occupationStart="2026-01-12 07:26:56.0 MEZ" occupationEnd="2026-01-12 07:27:32.0 MEZ" trainSequenceID="1" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S064">
      <tDSectionOccupation tDSectionID="S064" trainID="IC102" occupationStart="2026-01-12 07:00:30.0 MEZ" occupationEnd="2026-01-12 07:00:59.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S064" trainID="SZ106" occupationStart="2026-01-12 07:02:40.0 MEZ" occupationEnd="2026-01-12 07:02:59.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S064" trainID="IC109" occupationStart="2026-01-12 07:08:40.0 MEZ" occupationEnd="2026-01-12 07:09:09.0 MEZ" trainSequenceID="0" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S064" trainID="SZ113" occupationStart="2026-01-12 07:10:10.0 MEZ" occupationEnd="2026-01-12 07:10:52.0 MEZ" trainSequenceID="0" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S064" trainID="IC115" occupationStart="2026-01-12 07:15:30.0 MEZ" occupationEnd="2026-01-12 07:15:59.0 MEZ" trainSequenceID="0" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S064" trainID="SZ119" occupationStart="2026-01-12 07:17:40.0 MEZ" occupationEnd="2026-01-12 07:17:59.0 MEZ" trainSequenceID="0" trackSequenceID="5">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S064" trainID="IC122" occupationStart="2026-01-12 07:23:00.0 MEZ" occupationEnd="2026-01-12 07:23:29.0 MEZ" trainSequenceID="0" trackSequenceID="6">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S064" trainID="SZ126" occupationStart="2026-01-12 07:26:50.0 MEZ" occupationEnd="2026-01-12 07:27:09.0 MEZ" trainSequenceID="0" trackSequenceID="7">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S068">
      <tDSectionOccupation tDSectionID="S068" trainID="SZ106" occupationStart="2026-01-12 07:11:23.0 MEZ" occupationEnd="2026-01-12 07:12:07.0 MEZ" trainSequenceID="13" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S068" trainID="SZ113" occupationStart="2026-01-12 07:18:53.0 MEZ" occupationEnd="2026-01-12 07:19:37.0 MEZ" trainSequenceID="13" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S068" trainID="SZ119" occupationStart="2026-01-12 07:26:23.0 MEZ" occupationEnd="2026-01-12 07:27:07.0 MEZ" trainSequenceID="13" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S068" trainID="SZ126" occupationStart="2026-01-12 07:34:56.0 MEZ" occupationEnd="2026-01-12 07:35:40.0 MEZ" trainSequenceID="13" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="north_Knooppunt" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S071">
      <tDSectionOccupation tDSectionID="S071" trainID="SO103" occupationStart="2026-01-12 07:07:54.0 MEZ" occupationEnd="2026-01-12 07:08:59.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S071" trainID="SO110" occupationStart="2026-01-12 07:15:24.0 MEZ" occupationEnd="2026-01-12 07:16:29.0 MEZ" trainSequenceID="4" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S071" trainID="SO116" occupationStart="2026-01-12 07:22:54.0 MEZ" occupationEnd="2026-01-12 07:23:59.0 MEZ" trainSequenceID="4" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S071" trainID="SH120" occupationStart="2026-01-12 07:24:45.0 MEZ" occupationEnd="2026-01-12 07:30:36.0 MEZ" trainSequenceID="4" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S071" trainID="SO123" occupationStart="2026-01-12 07:30:51.0 MEZ" occupationEnd="2026-01-12 07:32:17.0 MEZ" trainSequenceID="4" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S072">
      <tDSectionOccupation tDSectionID="S072" trainID="SO103" occupationStart="2026-01-12 07:07:00.0 MEZ" occupationEnd="2026-01-12 07:07:59.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S072" trainID="SO110" occupationStart="2026-01-12 07:14:30.0 MEZ" occupationEnd="2026-01-12 07:15:29.0 MEZ" trainSequenceID="3" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S072" trainID="SO116" occupationStart="2026-01-12 07:22:00.0 MEZ" occupationEnd="2026-01-12 07:22:59.0 MEZ" trainSequenceID="3" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S072" trainID="SH120" occupationStart="2026-01-12 07:23:51.0 MEZ" occupationEnd="2026-01-12 07:24:48.0 MEZ" trainSequenceID="3" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S072" trainID="SO123" occupationStart="2026-01-12 07:25:39.0 MEZ" occupationEnd="2026-01-12 07:31:09.0 MEZ" trainSequenceID="3" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S073">
      <tDSectionOccupation tDSectionID="S073" trainID="SO103" occupationStart="2026-01-12 07:06:05.0 MEZ" occupationEnd="2026-01-12 07:07:05.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S073" trainID="SO110" occupationStart="2026-01-12 07:13:35.0 MEZ" occupationEnd="2026-01-12 07:14:35.0 MEZ" trainSequenceID="2" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S073" trainID="SO116" occupationStart="2026-01-12 07:21:05.0 MEZ" occupationEnd="2026-01-12 07:22:05.0 MEZ" trainSequenceID="2" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S073" trainID="SH120" occupationStart="2026-01-12 07:22:56.0 MEZ" occupationEnd="2026-01-12 07:23:54.0 MEZ" trainSequenceID="2" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S073" trainID="SO123" occupationStart="2026-01-12 07:24:44.0 MEZ" occupationEnd="2026-01-12 07:25:44.0 MEZ" trainSequenceID="2" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S074">
      <tDSectionOccupation tDSectionID="S074" trainID="SO103" occupationStart="2026-01-12 07:05:36.0 MEZ" occupationEnd="2026-01-12 07:06:11.0 MEZ" trainSequenceID="1" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S074" trainID="SO110" occupationStart="2026-01-12 07:13:06.0 MEZ" occupationEnd="2026-01-12 07:13:41.0 MEZ" trainSequenceID="1" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S074" trainID="SO116" occupationStart="2026-01-12 07:20:36.0 MEZ" occupationEnd="2026-01-12 07:21:11.0 MEZ" trainSequenceID="1" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S074" trainID="SH120" occupationStart="2026-01-12 07:22:20.0 MEZ" occupationEnd="2026-01-12 07:22:59.0 MEZ" trainSequenceID="1" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S074" trainID="SO123" occupationStart="2026-01-12 07:24:09.0 MEZ" occupationEnd="2026-01-12 07:24:50.0 MEZ" trainSequenceID="1" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S075">
      <tDSectionOccupation tDSectionID="S075" trainID="SO103" occupationStart="2026-01-12 07:05:30.0 MEZ" occupationEnd="2026-01-12 07:05:49.0 MEZ" trainSequenceID="0" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S075" trainID="SO110" occupationStart="2026-01-12 07:13:00.0 MEZ" occupationEnd="2026-01-12 07:13:19.0 MEZ" trainSequenceID="0" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S075" trainID="SO116" occupationStart="2026-01-12 07:20:30.0 MEZ" occupationEnd="2026-01-12 07:20:49.0 MEZ" trainSequenceID="0" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S075" trainID="SH120" occupationStart="2026-01-12 07:21:20.0 MEZ" occupationEnd="2026-01-12 07:22:34.0 MEZ" trainSequenceID="0" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S075" trainID="SO123" occupationStart="2026-01-12 07:23:30.0 MEZ" occupationEnd="2026-01-12 07:24:28.0 MEZ" trainSequenceID="0" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="from_branch" drivingDirectionPositiveUp="false"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S077">
      <tDSectionOccupation tDSectionID="S077" trainID="SH107" occupationStart="2026-01-12 07:06:18.0 MEZ" occupationEnd="2026-01-12 07:07:22.0 MEZ" trainSequenceID="2" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S077" trainID="SO105" occupationStart="2026-01-12 07:13:18.0 MEZ" occupationEnd="2026-01-12 07:14:25.0 MEZ" trainSequenceID="16" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S077" trainID="SO112" occupationStart="2026-01-12 07:20:58.0 MEZ" occupationEnd="2026-01-12 07:22:05.0 MEZ" trainSequenceID="16" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S077" trainID="SO118" occupationStart="2026-01-12 07:28:18.0 MEZ" occupationEnd="2026-01-12 07:29:25.0 MEZ" trainSequenceID="16" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S077" trainID="SO125" occupationStart="2026-01-12 07:35:48.0 MEZ" occupationEnd="2026-01-12 07:36:55.0 MEZ" trainSequenceID="16" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S078">
      <tDSectionOccupation tDSectionID="S078" trainID="SH107" occupationStart="2026-01-12 07:07:19.0 MEZ" occupationEnd="2026-01-12 07:08:16.0 MEZ" trainSequenceID="3" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S078" trainID="SO105" occupationStart="2026-01-12 07:14:20.0 MEZ" occupationEnd="2026-01-12 07:15:19.0 MEZ" trainSequenceID="17" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S078" trainID="SO112" occupationStart="2026-01-12 07:22:00.0 MEZ" occupationEnd="2026-01-12 07:22:59.0 MEZ" trainSequenceID="17" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S078" trainID="SO118" occupationStart="2026-01-12 07:29:20.0 MEZ" occupationEnd="2026-01-12 07:30:19.0 MEZ" trainSequenceID="17" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S078" trainID="SO125" occupationStart="2026-01-12 07:36:50.0 MEZ" occupationEnd="2026-01-12 07:37:49.0 MEZ" trainSequenceID="17" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S079">
      <tDSectionOccupation tDSectionID="S079" trainID="SH107" occupationStart="2026-01-12 07:08:13.0 MEZ" occupationEnd="2026-01-12 07:09:10.0 MEZ" trainSequenceID="4" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S079" trainID="SO105" occupationStart="2026-01-12 07:15:14.0 MEZ" occupationEnd="2026-01-12 07:16:13.0 MEZ" trainSequenceID="18" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S079" trainID="SO112" occupationStart="2026-01-12 07:22:54.0 MEZ" occupationEnd="2026-01-12 07:23:53.0 MEZ" trainSequenceID="18" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S079" trainID="SO118" occupationStart="2026-01-12 07:30:14.0 MEZ" occupationEnd="2026-01-12 07:31:13.0 MEZ" trainSequenceID="18" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S079" trainID="SO125" occupationStart="2026-01-12 07:37:44.0 MEZ" occupationEnd="2026-01-12 07:38:43.0 MEZ" trainSequenceID="18" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S080">
      <tDSectionOccupation tDSectionID="S080" trainID="SH107" occupationStart="2026-01-12 07:09:07.0 MEZ" occupationEnd="2026-01-12 07:09:27.0 MEZ" trainSequenceID="5" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S080" trainID="SO105" occupationStart="2026-01-12 07:16:08.0 MEZ" occupationEnd="2026-01-12 07:16:30.0 MEZ" trainSequenceID="19" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S080" trainID="SO112" occupationStart="2026-01-12 07:23:48.0 MEZ" occupationEnd="2026-01-12 07:24:10.0 MEZ" trainSequenceID="19" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S080" trainID="SO118" occupationStart="2026-01-12 07:31:08.0 MEZ" occupationEnd="2026-01-12 07:31:30.0 MEZ" trainSequenceID="19" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S080" trainID="SO125" occupationStart="2026-01-12 07:38:38.0 MEZ" occupationEnd="2026-01-12 07:39:00.0 MEZ" trainSequenceID="19" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
    <rTTPForSingleTDSection tDSectionId="S081">
      <tDSectionOccupation tDSectionID="S081" trainID="SH107" occupationStart="2026-01-12 07:09:24.0 MEZ" occupationEnd="2026-01-12 07:10:02.0 MEZ" trainSequenceID="6" trackSequenceID="0">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S081" trainID="SO105" occupationStart="2026-01-12 07:16:25.0 MEZ" occupationEnd="2026-01-12 07:17:02.0 MEZ" trainSequenceID="20" trackSequenceID="1">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S081" trainID="SO112" occupationStart="2026-01-12 07:24:05.0 MEZ" occupationEnd="2026-01-12 07:24:42.0 MEZ" trainSequenceID="20" trackSequenceID="2">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S081" trainID="SO118" occupationStart="2026-01-12 07:31:25.0 MEZ" occupationEnd="2026-01-12 07:32:02.0 MEZ" trainSequenceID="20" trackSequenceID="3">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
      <tDSectionOccupation tDSectionID="S081" trainID="SO125" occupationStart="2026-01-12 07:38:55.0 MEZ" occupationEnd="2026-01-12 07:39:32.0 MEZ" trainSequenceID="20" trackSequenceID="4">
        <tracksRailMLForThisTDSectionOccupation>
          <trackWithDrivingDirection trackID="to_branch" drivingDirectionPositiveUp="true"/>
        </tracksRailMLForThisTDSectionOccupation>
      </tDSectionOccupation>
    </rTTPForSingleTDSection>
  </rTTPInfrastructureView>
</rTTP>
