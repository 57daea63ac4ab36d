<?xml version='1.0' encoding='UTF-8'?>
<tpe>
  <corridor train_service_id="R1">
    <corridorWindow position_id="West" position="0" time_opt="25270" time_min="25270" time_max="25270.027" vel_opt="0" vel_min="0" vel_max="0" nonCommercialStop="false" essential="true" reason="earliest: physics (the train's state at the start); latest: train G2 on S005"/>
    <corridorWindow position_id="S004+80" position="400" time_opt="25301.394" time_min="25301.394" time_max="25301.42" vel_opt="21.9052" vel_min="21.9052" vel_max="21.9133" nonCommercialStop="false" essential="false" reason="earliest: physics; latest: train G2 on S005"/>
    <corridorWindow position_id="S006+80" position="3860" time_opt="25427.975" time_min="25427.967" time_max="25427.998" vel_opt="24.2487" vel_min="20.082" vel_max="24.2487" nonCommercialStop="false" essential="true" reason="earliest: physics; latest: train G2 on S005"/>
    <corridorWindow position_id="Middle" position="4280" time_opt="25462.616" time_min="25462.608" time_max="25471.754" vel_opt="0" vel_min="0" vel_max="0" nonCommercialStop="false" essential="true" reason="earliest: physics; latest: timetable at East"/>
    <corridorWindow position_id="Middle" position="4280" time_opt="25492.616" time_min="25492.608" time_max="25501.754" vel_opt="0" vel_min="0" vel_max="0" nonCommercialStop="false" essential="true" reason="earliest: physics; latest: timetable at East"/>
    <corridorWindow position_id="S008+1871" position="6471.108916" time_opt="25590.486" time_min="25590.478" time_max="25599.624" vel_opt="27.7778" vel_min="23.6111" vel_max="27.7778" nonCommercialStop="false" essential="false" reason="earliest: physics; latest: timetable at East"/>
    <corridorWindow position_id="East" position="8000" time_opt="25665.385" time_min="25665.366" time_max="25675.385" vel_opt="0" vel_min="0" vel_max="0" nonCommercialStop="false" essential="true" reason="earliest: physics; latest: timetable at East"/>
  </corridor>
  <corridor train_service_id="G2">
    <corridorWindow position_id="East" position="0" time_opt="25170" time_min="25170" time_max="25180" vel_opt="0" vel_min="0" vel_max="0" nonCommercialStop="false" essential="true" reason="earliest: timetable at East; latest: timetable at East"/>
    <corridorWindow position_id="S008+400" position="720" time_opt="25243.268" time_min="25243" time_max="25300.265" vel_opt="17.4455" vel_min="13.2788" vel_max="18.932" nonCommercialStop="false" essential="false" reason="earliest: physics; latest: timetable at West"/>
    <corridorWindow position_id="S007" position="2920" time_opt="25393.064" time_min="25369.236" time_max="25409.511" vel_opt="12.7011" vel_min="9.4565" vel_max="15.9286" nonCommercialStop="false" essential="false" reason="earliest: train R1 on S005; latest: timetable at West"/>
    <corridorWindow position_id="S012+318" position="3537.629675" time_opt="25442.998" time_min="25442.998" time_max="25453.485" vel_opt="12.7187" vel_min="11.6649" vel_max="12.7238" nonCommercialStop="false" essential="true" reason="earliest: train R1 on S005; latest: timetable at West"/>
    <corridorWindow position_id="S012+400" position="3620" time_opt="25449.08" time_min="25449.078" time_max="25460.045" vel_opt="14.3669" vel_min="13.4468" vel_max="14.3711" nonCommercialStop="false" essential="true" reason="earliest: physics; latest: timetable at West"/>
    <corridorWindow position_id="S004" position="4040" time_opt="25474.892" time_min="25474.888" time_max="25486.41" vel_opt="16.6667" vel_min="13.5917" vel_max="16.6667" nonCommercialStop="false" essential="false" reason="earliest: physics; latest: timetable at West"/>
    <corridorWindow position_id="S004+2290" position="6329.533201" time_opt="25585.421" time_min="25583.203" time_max="25595.974" vel_opt="22.2222" vel_min="19.1138" vel_max="22.2222" nonCommercialStop="false" essential="false" reason="earliest: physics; latest: timetable at West"/>
    <corridorWindow position_id="West" position="8000" time_opt="25690" time_min="25686.165" time_max="25700" vel_opt="0" vel_min="0" vel_max="0" nonCommercialStop="false" essential="true" reason="earliest: physics; latest: timetable at West"/>
  </corridor>
</tpe>
