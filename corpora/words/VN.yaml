- usage: VN
  given: >-
    An, Anh, Bảo, Bích, Bình, Chi, Chiến, Chính, Công, Cúc, Cường, Đạt, Diệp, Diệu, Định, Đông, Đức,
    Dung, Dũng, Duy, Duyên, Giang, Hải, Hằng, Hạnh, Hậu, Hiền, Hiệp, Hiếu, Hoa, Hòa, Hoài, Hồng, Huệ,
    Hùng, Hưng, Hương, Hữu, Huy, Huyền, Khang, Khánh, Khoa, Kiên, Kim, Lan, Liên, Linh, Loan, Lộc, Lợi,
    Long, Mạnh, Minh, My, Nam, Nga, Ngân, Nghĩa, Ngọc, Nhân, Nhật, Nhung, Oanh, Phong, Phú, Phúc,
    Phương, Quân, Quang, Quốc, Quyên, Quỳnh, Sơn, Tài, Tâm, Tân, Thắng, Thanh, Thành, Thảo, Thị, Thịnh,
    Thu, Thuận, Thúy, Thủy, Tiến, Toàn, Trâm, Trang, Trí, Trinh, Trọng, Trung, Tú, Tuấn, Tùng, Tuyết,
    Uyên, Vân, Văn, Việt, Vinh, Xuân, Yến, Bao, Bich, Binh, Chien, Chinh, Cong, Cuc, Cuong, Dat, Diep,
    Dieu, Dinh, Dong, Duc, Duyen, Hai, Hang, Hanh, Hau, Hien, Hiep, Hieu, Hoai, Hong, Hue, Hung, Huong,
    Huu, Huyen, Khanh, Kien, Lien, Loc, Loi, Manh, Ngan, Nghia, Ngoc, Nhan, Nhat, Phu, Phuc, Phuong,
    Quan, Quoc, Quyen, Quynh, Son, Tai, Tam, Tan, Thang, Thao, Thi, Thinh, Thuan, Thuy, Tien, Toan,
    Tram, Tri, Trong, Tu, Tuan, Tung, Tuyet, Uyen, Van, Viet, Xuan, Yen
  family: >-
    Nguyễn, Trần, Lê, Phạm, Hoàng, Huỳnh, Phan, Vũ, Võ, Đặng, Bùi, Đỗ, Hồ, Ngô, Dương, Lý, Đinh, Đào,
    Đoàn, Trịnh, Trương, Lâm, Mai, Lương, Lưu, Hà, Cao, Tạ, Phùng, Tô, Vương, Thái, Chu, Châu, Quách,
    Tăng, Triệu, Tống, Kiều, Lại, Đàm, Nghiêm, Mạc, Doãn, Khuất, Nông, Hứa, Thạch, Nguyen, Tran, Le,
    Pham, Hoang, Huynh, Vu, Vo, Dang, Bui, Do, Ho, Ngo, Duong, Ly, Dinh, Dao, Doan, Trinh, Truong, Lam,
    Luong, Luu, Ha, Ta, Phung, To, Vuong, Thai, Chau, Quach, Tang, Trieu, Tong, Kieu, Lai, Dam, Nghiem,
    Mac, Khuat, Nong, Hua, Thach
